using System.Text.Json;
using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Support;

public static class JsonChecks
{
    /// <summary>Objects may have more members than expected; lists may not. Single quotes stand for double ones.</summary>
    public static void ShouldMatch(this JsonNode? actual, string expected)
    {
        var wanted = JsonNode.Parse(expected.Replace('\'', '"'));
        Assert.That(Cut(actual, wanted)?.ToJsonString(Api.Readable), Is.EqualTo(wanted?.ToJsonString(Api.Readable)));
    }

    public static IEnumerable<JsonNode> Items(this JsonNode? list) => list!.AsArray().Select(item => item!);

    public static JsonArray Properties(this JsonNode? collection) =>
        [.. collection!["features"].Items().Select(feature => feature["properties"]!.DeepClone())];

    public static string[] Column(this JsonNode? list, string name) => [.. list.Items().Select(item => item[name]?.ToString() ?? "null")];

    /// <summary>The fields of one object with those of another laid over them.</summary>
    public static JsonObject With(this object body, object changes)
    {
        var merged = JsonSerializer.SerializeToNode(body)!.AsObject();
        foreach (var (name, value) in JsonSerializer.SerializeToNode(changes)!.AsObject())
        {
            merged[name] = value?.DeepClone();
        }

        return merged;
    }

    private static JsonNode? Cut(JsonNode? actual, JsonNode? wanted) =>
        (actual, wanted) switch
        {
            (JsonObject members, JsonObject names) => new JsonObject(
                names
                    .Where(name => members.ContainsKey(name.Key))
                    .Select(name => KeyValuePair.Create(name.Key, Cut(members[name.Key], name.Value)))
            ),
            (JsonArray items, JsonArray shapes) => new JsonArray([
                .. items.Select((item, index) => Cut(item, index < shapes.Count ? shapes[index] : null)),
            ]),
            _ => actual?.DeepClone(),
        };
}
