using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using FloodPlatform.WebApi.Demo;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FloodPlatform.WebApi.Tests.Identity;

/// <summary>Every route against access.txt, with the demo's forecast kept private.</summary>
public class AccessTests(DatabaseKind kind) : ServerFixture(kind)
{
    private const string ExampleId = "0193c0de-0000-7000-8000-000000000001";

    private static readonly string[] Roles = ["viewer", "pipeline", "operator", "local-admin", "admin"];

    private static readonly Dictionary<string, (string[] Who, string Scope)> Rules = File.ReadLines(
            Path.Combine(AppContext.BaseDirectory, "Identity", "access.txt")
        )
        .Where(line => !line.StartsWith('#'))
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        .ToDictionary(cells => $"{cells[2]} {cells[3]}", cells => (cells[0].Split(','), cells[1]));

    private readonly Dictionary<string, string> _urls = [];
    private string _eventAreaId = "";

    [Test]
    public void Every_route_has_a_rule()
    {
        var routes = Server
            .Services.GetRequiredService<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .SelectMany(
                endpoint => endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods.Where(method => method != "HEAD") ?? ["ANY"],
                (endpoint, method) => $"{method} /{Regex.Replace(endpoint.RoutePattern.RawText!, ":[a-z]+}", "}")}"
            );

        Assert.That(routes, Is.EquivalentTo(Rules.Keys));
    }

    [Test]
    public async Task Every_route_keeps_its_rule_for_anybody_each_role_and_a_foreign_country()
    {
        await FillAsync();
        var (operations, faults) = (await Operation.AllAsync(Anybody), new List<string>());
        var callers = new List<(string Role, bool IsForeign, Api Api)> { ("anybody", true, Anybody) };
        foreach (var role in Roles)
        {
            callers.Add((role, false, await Admin.NewUser(role, "VDL")));
            callers.Add((role, role != "admin", await Admin.NewUser(role, "XAN")));
        }

        // Reads go first, while the demo is whole, and a change of password last, as it ends a caller's token. Foreigners
        // read after the country's own users, whose answers are then in the cache, and write before them.
        foreach (
            var operation in operations
                .OrderBy(operation => operation.Path.EndsWith("change-password", StringComparison.Ordinal))
                .ThenBy(operation => operation.Method != "GET")
        )
        {
            var (who, scope) = Rules[operation.ToString()];
            foreach (var (role, isForeign, api) in callers.OrderBy(caller => caller.IsForeign == (operation.Method == "GET")))
            {
                var hasRole =
                    who is ["anybody"]
                    || (who is not ["nobody"] && (role == "admin" || who.Contains(role) || (who is ["user"] && role != "anybody")));
                var reply = await SendAsync(api, operation);
                var isRefused =
                    reply.Status == 401
                    || (reply.Status == 403 && Regex.IsMatch(reply.Text, "needs one of the roles|no access|may only manage"));
                var showsSecret = reply.Status == 200 && Regex.IsMatch(reply.Text, @"Old Ferry|""VDL""|^[0-9.]+$") && scope == "filtered";
                var fault =
                    isRefused == (hasRole && !(isForeign && scope == "country")) ? (isRefused ? "is refused" : "is let in")
                    : isForeign && showsSecret && !IsOnlyAboutPlaces(operation, reply) ? "sees a private forecast"
                    : scope == "filtered" && hasRole && !isForeign && !showsSecret ? "sees nothing, so the filter is not tested"
                    : null;
                faults.AddRange(fault is null ? [] : [$"{operation}: {role}{(isForeign ? " from abroad" : "")} {fault} ({reply.Status})"]);
            }
        }

        Assert.That(faults, Is.Empty, string.Join('\n', faults));
    }

    /// <summary>Areas and observed states are public, and they name their country too.</summary>
    private static bool IsOnlyAboutPlaces(Operation operation, Reply reply) =>
        Rules[operation.ToString()].Who is ["anybody"] && !reply.Text.Contains("Old Ferry", StringComparison.Ordinal);

    private async Task<Reply> SendAsync(Api api, Operation operation)
    {
        var url = _urls.GetValueOrDefault(operation.ToString(), operation.ExampleUrl);
        if (operation.Path == "/v1/stream")
        {
            return await ReplayAsync(api);
        }

        object? body = operation.Path.Split('/')[^1] switch
        {
            "login" or "token" => Api.Form(
                ("email", TestServer.AdminEmail),
                ("username", TestServer.AdminEmail),
                ("password", TestServer.AdminPassword)
            ),
            "change-password" => new { password = World.Password },
            _ when operation.TakesFile => operation.FormWith(Tiffs.Filled(1, 10)),
            _ => operation.BodyExample?.ToJsonString().Replace(ExampleId, _eventAreaId, StringComparison.Ordinal),
        };
        return await api.Send(operation.Method, url, body);
    }

    /// <summary>All that the stream holds, up to the state that was set last.</summary>
    private static async Task<Reply> ReplayAsync(Api api)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, new Uri(api.Root, "/v1/stream"))
        {
            Headers = { { "Last-Event-ID", "1000000" } },
        };
        request.Headers.Authorization = api.Token is null ? null : new("Bearer", api.Token);
        using var response = await Api.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        using var reader = new StreamReader(await response.EnsureSuccessStatusCode().Content.ReadAsStreamAsync());
        var text = "";
        while (!text.Contains("\"areaId\":48,", StringComparison.Ordinal))
        {
            text += await reader.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)) ?? throw new AssertionException("The stream ended");
        }

        return new Reply(200, System.Text.Encoding.UTF8.GetBytes(text), new Dictionary<string, string>());
    }

    private async Task FillAsync()
    {
        await DemoSite.FillAsync(Server.Services, CancellationToken.None);
        var countries = JsonNode.Parse(
            (await Admin.Get("/api/country"))
                .ToJsonString()
                .Replace("\"publishAlerts\":true", "\"publishAlerts\":false", StringComparison.Ordinal)
        );
        await Admin.Post("/api/country", new { countries });
        await Admin.SetUpCountry("XAN");
        await Admin.Post("/api/point-data/community-notification/VDL", new { _geolocation = new[] { 10.3, -29.3 } });
        await Admin.SetState(48, 1);

        var report = (await Admin.Get("/api/point-data/community_notifications/VDL")).Properties()[0]!["pointDataId"];
        var alert = (await Admin.Get("/v1/alerts?origin=forecast"))["items"]
            .Items()
            .First(item => item["headline"]!.ToString().Contains("Old Ferry", StringComparison.Ordinal))["id"];
        var user = (await Admin.Post("/api/user", World.UserBody("viewer", "VDL"))).Json["user"]!["userId"];
        var other = (await Admin.Post("/api/user", World.UserBody("viewer", "VDL"))).Json["user"]!["userId"];
        _eventAreaId = (await Admin.Get("/api/event/triggered-areas/VDL/2/floods"))[0]!["eventPlaceCodeId"]!.ToString();
        _urls["PUT /api/point-data/community-notification/{pointDataId}"] = $"/api/point-data/community-notification/{report}";
        _urls["GET /v1/alerts/{id}.xml"] = $"/v1/alerts/{alert}.xml";
        _urls["PATCH /v1/users/{id}"] = $"/v1/users/{user}";
        _urls["DELETE /v1/users/{id}"] = $"/v1/users/{other}";
        _urls["POST /v1/sources/{name}/poll"] = "/v1/sources/absent/poll";
        _urls["GET /v1/map"] = "/v1/map?country=VDL";
    }
}
