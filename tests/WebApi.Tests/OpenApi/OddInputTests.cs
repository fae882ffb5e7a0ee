using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CsCheck;
using FloodPlatform.WebApi.Demo;

namespace FloodPlatform.WebApi.Tests.OpenApi;

/// <summary>Sends each operation of the OpenAPI document its example with one thing wrong, for every parameter and field that it declares.</summary>
public class OddInputTests(DatabaseKind kind) : ServerFixture(kind)
{
    private static readonly string[] Texts =
    [
        "",
        " ",
        "0",
        "-1",
        "2147483648",
        "9223372036854775808",
        "1e999",
        "NaN",
        "0.5",
        "true",
        "null",
        "a\0b",
        "a\r\nb: c",
        "<b>&\"'",
        "%",
        "../..",
        "{{ x }}{0}",
        "'; --",
        "😀\u202E",
        "٣",
        "İ",
        new('x', 3000),
        "0001-01-01T00:00:00Z",
        "9999-12-31T23:59:59Z",
        "1900-01-01",
        "8999-12-31T23:59:59Z",
        "999999-day",
        "-180,-90,180,90",
        "a,,b",
        "VDL",
        "typhoon",
    ];

    private static readonly string[] Values =
    [
        "null",
        "true",
        "0",
        "-1",
        "0.5",
        "1e99",
        "-1e308",
        "1e999",
        "2147483647",
        "9223372036854775807",
        "[]",
        "{}",
        "[null]",
        "[[]]",
        "[{}]",
        "[1,1]",
        """{"":null}""",
        """{"floods":null}""",
        """{"floods":{"a":null}}""",
        """{"VDL":{"floods":null}}""",
        "\"\\ud800\"",
        """{"\ud800":"\udc00"}""",
        new string('[', 28) + new string(']', 28),
        new string('[', 15) + new string(']', 15),
        .. Texts.Select(text => JsonValue.Create(text).ToJsonString()),
    ];

    private static readonly string[] MediaTypes =
    [
        "multipart/form-data",
        "multipart/form-data; boundary=x",
        "application/xml",
        "application/json; charset=x",
        "application/x-www-form-urlencoded; charset=utf-7",
    ];

    /// <summary>How many values each field gets; FLOODPLATFORM_TEST_ODD_VALUES=100 gives it all of them.</summary>
    private static readonly int PerField = int.TryParse(Environment.GetEnvironmentVariable("FLOODPLATFORM_TEST_ODD_VALUES"), out var count)
        ? count
        : 5;

    private readonly List<string> _faults = [];
    private ulong _seed;

    [Test]
    public async Task Wrong_types_extremes_and_odd_text_never_get_a_500()
    {
        await DemoSite.FillAsync(Server.Services, CancellationToken.None);
        var operations = await Operation.AllAsync(Anybody);
        var reads = operations.FindAll(operation => operation.Method == "GET");
        var sent = 0;

        foreach (var operation in operations.OrderBy(operation => operation.Method != "GET"))
        {
            // A user of its own, since an operation may end its caller's token.
            var api = operation.Path.Contains("password", StringComparison.Ordinal) ? await Admin.NewUser("admin") : Admin;
            var wasTaken = false;
            foreach (var (url, body, header) in Requests(operation))
            {
                wasTaken |= await SendAsync(api, operation, url, body, header) < 300;
                sent++;
            }

            // What was taken in must not break a later read.
            foreach (var read in wasTaken && operation.Method != "GET" ? reads : [])
            {
                await SendAsync(Admin, read, read.ExampleUrl, null, null);
            }
        }

        Assert.That(sent, Is.GreaterThan(2000));
        Assert.That(string.Join('\n', _faults.Distinct().Take(30)), Is.Empty);
    }

    /// <summary>Each place in a body as the steps that lead to it, by the schema and by the example.</summary>
    private static IEnumerable<string[]> Places(Operation operation, JsonNode? schema, JsonNode? example, string[] path)
    {
        schema = operation.Resolve(schema);
        var names = (schema?["properties"]?.AsObject() ?? []).Concat(example as JsonObject ?? []).Select(member => member.Key).Distinct();
        var inner =
            example is JsonArray { Count: > 0 } items ? Places(operation, schema?["items"], items[0], [.. path, "0"])
            : example is JsonObject
                ? names.SelectMany(name => Places(operation, schema?["properties"]?[name], example[name], [.. path, name]))
            : [];
        return inner.Prepend(path);
    }

    private static string With(JsonNode example, string[] path, string value)
    {
        const string Mark = "the odd value";
        if (path is not [.. var steps, var last])
        {
            return value;
        }

        var copy = example.DeepClone();
        var parent = steps.Aggregate(copy, (node, step) => node is JsonArray ? node[0]! : node[step]!);
        _ = parent is JsonArray ? parent[0] = Mark : parent[last] = Mark;
        return copy.ToJsonString().Replace($"\"{Mark}\"", value, StringComparison.Ordinal);
    }

    private IEnumerable<(string Url, object? Body, (string, string)? Header)> Requests(Operation operation)
    {
        // No source of this name exists, so nothing is ever polled.
        var url = operation.Path.EndsWith("/poll", StringComparison.Ordinal) ? "/v1/sources/absent/poll?" : operation.ExampleUrl;
        object? Example() => operation.TakesFile ? operation.FormWith(Tiffs.Filled(1, 10)) : operation.BodyExample?.ToJsonString();

        foreach (var parameter in operation.Parameters.Where(_ => !operation.Path.EndsWith("/poll", StringComparison.Ordinal)))
        {
            var name = parameter["name"]!.ToString();
            foreach (var text in Some(Texts).Select(Uri.EscapeDataString))
            {
                yield return parameter["in"]!.ToString() switch
                {
                    "path" => (
                        (operation with { Path = operation.Path.Replace($"{{{name}}}", text, StringComparison.Ordinal) }).ExampleUrl,
                        Example(),
                        null
                    ),
                    "query" => (
                        $"{Regex.Replace(url, $"(?<=[?&]){name}=[^&]*&?", "")}&{name}={text}".Replace("?&", "?", StringComparison.Ordinal),
                        Example(),
                        null
                    ),
                    _ => (url, Example(), (name, text)),
                };
            }
        }

        foreach (var place in operation.BodyExample is { } example ? Places(operation, operation.JsonBody!["schema"], example, []) : [])
        {
            // A source stays off and a webhook hears of nothing, so that no odd address is ever called.
            foreach (
                var value in Some(Values)
                    .Where(_ =>
                        place is not ["enabled"]
                        && (operation.Path != "/v1/webhooks" || place is ["url"] or ["areaId"] or ["minLevel"] or ["origins"])
                    )
            )
            {
                yield return (url, With(operation.BodyExample!, place, value), null);
            }
        }

        foreach (var value in operation.Method == "GET" ? [] : Some(Values))
        {
            var bytes = Encoding.UTF8.GetBytes(value);
            yield return (url, operation.FormWith(bytes), null);
            yield return (url, Api.Form(("email", value), ("username", value), ("password", value), (value, value)), null);
            yield return (url, new ByteArrayContent(bytes) { Headers = { { "Content-Type", Some(MediaTypes).First() } } }, null);
        }
    }

    private IEnumerable<string> Some(string[] choices) => Gen.Shuffle(choices).Cases(1, ++_seed).Single().Take(PerField);

    private async Task<int> SendAsync(Api api, Operation operation, string url, object? body, (string, string)? header)
    {
        var reply = await api.Send(
            operation.Path == "/v1/stream" ? "HEAD" : operation.Method,
            url,
            body,
            header is { } given ? [given] : []
        );

        // No weather source is on, and saying so is a 503.
        if (reply.Status >= 500 && !(reply.Status == 503 && operation.Path.Contains("weather", StringComparison.Ordinal)))
        {
            _faults.Add(
                $"{reply.Status} {operation.Method} {Wording.Excerpt(url, 150)} {Wording.Excerpt((body as HttpContent)?.Headers.ContentType?.ToString() ?? $"{body}", 500)}"
            );
        }

        return reply.Status;
    }
}
