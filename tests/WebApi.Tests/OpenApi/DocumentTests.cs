using System.Text.Json.Nodes;
using FloodPlatform.WebApi.Demo;

namespace FloodPlatform.WebApi.Tests.OpenApi;

public class DocumentTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task Every_operation_has_a_summary_an_example_and_its_response_types()
    {
        var operations = await Operation.AllAsync(Anybody);

        Assert.That(operations, Has.Count.GreaterThan(40));
        Assert.That(operations.Where(operation => operation.Details["summary"] is null), Is.Empty, "no summary");
        Assert.That(
            operations.Where(operation => operation.JsonBody is not null && operation.BodyExample is null),
            Is.Empty,
            "no example of the body"
        );
        Assert.That(
            operations.Where(operation => !Answers(operation, "2").Any() || !Answers(operation, "5").Any()),
            Is.Empty,
            "no response types"
        );
        Assert.That(
            operations.Where(operation => Answers(operation, "2").SelectMany(Contents).Any(content => content["example"] is null)),
            Is.Empty,
            "no example of the answer"
        );
        Assert.That(
            operations.Where(operation => operation.Method == "GET" && !Answers(operation, "2").SelectMany(Contents).Any()),
            Is.Empty,
            "no type of the answer"
        );

        static IEnumerable<JsonNode> Answers(Operation operation, string status) =>
            operation.Details["responses"]!
                .AsObject()
                .Where(answer => answer.Key.StartsWith(status, StringComparison.Ordinal))
                .Select(answer => answer.Value!);

        static IEnumerable<JsonNode> Contents(JsonNode answer) => answer["content"]?.AsObject().Select(content => content.Value!) ?? [];
    }

    [Test]
    public async Task The_committed_document_is_the_one_that_is_served()
    {
        var committed = JsonNode.Parse(await File.ReadAllBytesAsync(Path.Combine(AppContext.BaseDirectory, "openapi.json")));

        Assert.That(
            Differences(committed, await Anybody.Get("/swagger/v1/swagger.json"), ""),
            Is.Empty,
            "docs/openapi.json has drifted. If the change breaks no client, run scripts/update-openapi"
        );

        static IEnumerable<string> Differences(JsonNode? a, JsonNode? b, string path) =>
            JsonNode.DeepEquals(a, b) ? []
            : (a, b) is (JsonObject left, JsonObject right)
                ? left.Concat(right)
                    .Select(member => member.Key)
                    .Distinct()
                    .SelectMany(name => Differences(left[name], right[name], $"{path} {name}"))
            : [path];
    }

    [Test]
    public async Task The_examples_are_valid_requests_to_the_demo()
    {
        await DemoSite.FillAsync(Server.Services, CancellationToken.None);
        var refused = new List<string>();

        // A poll is left out, since the example's source is not on this machine, and so is the stream, which never ends.
        foreach (
            var operation in (await Operation.AllAsync(Anybody)).Where(operation =>
                operation.TakesJsonOrNothing && operation.Path.Split('/')[^1] is not ("poll" or "stream")
            )
        )
        {
            var reply = await Admin.Send(operation.Method, operation.ExampleUrl, operation.BodyExample?.ToJsonString());
            if (reply.Status is 400 or 415 or 500)
            {
                refused.Add($"{operation}: {reply.Text}");
            }
        }

        Assert.That(refused, Is.Empty);
    }

    [Test]
    public async Task Swagger_UI_logs_in_by_the_password_flow()
    {
        var flow = (await Anybody.Get("/swagger/v1/swagger.json"))["components"]!["securitySchemes"]!["login"]!["flows"]!["password"]!;

        var reply = await Anybody.Post(
            flow["tokenUrl"]!.ToString(),
            Api.Form(("grant_type", "password"), ("username", TestServer.AdminEmail), ("password", TestServer.AdminPassword)),
            200
        );

        await (Anybody with { Token = (string?)reply.Json["access_token"] }).Get("/v1/users");
        Assert.That((await Anybody.Send("GET", "/swagger/index.html")).Expect(200).Text, Does.Contain("swagger-ui"));
    }
}
