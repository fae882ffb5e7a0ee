using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>One operation of the OpenAPI document.</summary>
public sealed record Operation(string Method, string Path, JsonNode Details, JsonNode Document)
{
    public IEnumerable<JsonNode> Parameters => Details["parameters"]?.Items() ?? [];

    public JsonNode? JsonBody => Details["requestBody"]?["content"]?["application/json"];

    public bool TakesJsonOrNothing => Details["requestBody"] is null || JsonBody is not null;

    public bool TakesFile => Details["requestBody"]?["content"]?["multipart/form-data"] is not null;

    public JsonNode? BodyExample => JsonBody is null ? null : JsonBody["example"] ?? ExampleOf(JsonBody["schema"]!);

    /// <summary>The path with the examples of its parameters, and those of the required ones in the query.</summary>
    public string ExampleUrl =>
        Regex.Replace(Path, @"\{(\w+)\}", name =>
            Uri.EscapeDataString(Parameters.Single(parameter => (string?)parameter["name"] == name.Groups[1].Value)["example"]!.ToString())
        )
        + "?"
        + string.Join(
            '&',
            Parameters
                .Where(parameter => (string?)parameter["in"] == "query" && parameter["example"] is not null)
                .Select(parameter => $"{parameter["name"]}={parameter["example"]}")
        );

    public static async Task<List<Operation>> AllAsync(Api api)
    {
        var document = await api.Get("/swagger/v1/swagger.json");
        return
        [
            .. document["paths"]!
                .AsObject()
                .SelectMany(
                    path => path.Value!.AsObject(),
                    (path, method) => new Operation(method.Key.ToUpperInvariant(), path.Key, method.Value!, document)
                ),
        ];
    }

    public MultipartFormDataContent FormWith(byte[] file, string name = "flood_extent_3-day_VDL.tif") =>
        new() { { new ByteArrayContent(file), Path.Contains("map-image", StringComparison.Ordinal) ? "image" : "file", name } };

    public JsonNode? Resolve(JsonNode? schema) =>
        schema?["$ref"] is { } reference ? Document["components"]!["schemas"]![reference.ToString().Split('/')[^1]]
        : schema?["oneOf"] is { } choices ? Resolve(choices[0])
        : schema;

    public override string ToString() => $"{Method} {Path}";

    private JsonNode? ExampleOf(JsonNode schema) =>
        Resolve(schema)!["example"]
        ?? (schema["items"] is { } items && ExampleOf(items) is { } item ? new JsonArray(item.DeepClone()) : null);
}
