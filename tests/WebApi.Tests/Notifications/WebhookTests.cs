using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using FloodPlatform.Infrastructure.Notifications;

namespace FloodPlatform.WebApi.Tests.Notifications;

public sealed class WebhookTests(DatabaseKind kind) : OutboxFixture(kind), IAsyncDisposable
{
    private readonly Listener _target = new();

    protected override string[] Settings => ["--Webhooks:AllowPrivateTargets=true"];

    public ValueTask DisposeAsync() => _target.DisposeAsync();

    [TearDown]
    public async Task Unsubscribe()
    {
        foreach (var id in (await Admin.Get("/v1/webhooks"))["items"].Column("id"))
        {
            (await Admin.Send("DELETE", $"/v1/webhooks/{id}")).Expect(204);
        }
    }

    [Test]
    public async Task Whoever_heard_of_a_flood_hears_it_fall_and_end_and_can_check_the_signature()
    {
        var ids = (await Admin.NewRegion()).Ids;
        var hook = await Subscribe(new { areaId = ids[0], minLevel = "Moderate" });

        await Admin.SetState(ids[1], 4);
        foreach (var state in new[] { 2, 4, 4, 2, 3 })
        {
            await Admin.SetState(ids[0], state);
        }

        await Admin.ClearState(ids[0]);

        Assert.That(
            await News(hook),
            Is.EqualTo([
                "alert.updated observed Severe",
                "alert.updated observed Minor",
                "alert.updated observed Moderate",
                "alert.ended observed Moderate",
            ])
        );
        var call = Calls(hook)[0];
        var signed = Encoding.UTF8.GetBytes($"{call.Headers["webhook-id"]}.{call.Headers["webhook-timestamp"]}.{call.Body}");
        Assert.That(
            call.Headers["webhook-signature"],
            Is.EqualTo(
                "v1,"
                    + Convert.ToBase64String(
                        HMACSHA256.HashData(Convert.FromBase64String(((string)hook["secret"]!)["whsec_".Length..]), signed)
                    )
            )
        );
        Assert.That((await Admin.Send("GET", "/v1/webhooks")).Text, Does.Not.Contain("whsec_"));
    }

    [Test]
    public async Task Forecasts_and_official_warnings_go_by_country_and_hazard()
    {
        var (country, elsewhere) = (await Admin.NewCountry(), (await Admin.NewRegion()).Ids[0]);
        JsonNode[] hooks =
        [
            await Subscribe(new { country }),
            await Subscribe(new { country, hazard = "floods" }),
            await Subscribe(new { hazard = "drought" }),
            await Subscribe(new { areaId = elsewhere }),
        ];
        var warning = new Cap("rain") { Infos = [Cap.Info(severity: "Minor", expires: 600)] };

        await (await Triggered(country)).Finish();
        foreach (
            var message in new[]
            {
                warning,
                warning,
                new Cap("drill") { Status = "Exercise" },
                warning.Then("Cancel", "over"),
            }
        )
        {
            await Admin.Post("/v1/alerts", message.ToString());
        }

        Assert.That(
            await Task.WhenAll(hooks.Select(News)),
            Is.EqualTo(
                new string[][]
                {
                    ["alert.issued forecast Severe", "alert.issued official Minor", "alert.ended official Minor"],
                    ["alert.issued forecast Severe"],
                    [],
                    [],
                }
            )
        );
    }

    [Test]
    public async Task A_target_that_was_down_gets_everything_in_order_and_the_repeat_has_the_same_id()
    {
        var id = (await Admin.NewRegion()).Ids[0];
        var hook = await Subscribe(new { }, status: 503);
        await Admin.SetState(id, 3);
        await Admin.ClearState(id);
        await FailedOnce((string)hook["id"]!);

        _target.Serve(PathOf(hook), Listener.Status(204));
        Clock.Time = Clock.Time.AddSeconds(10);

        Assert.That(
            await News(hook),
            Is.EqualTo(["alert.issued observed Moderate", "alert.issued observed Moderate", "alert.ended observed Moderate"])
        );
        Assert.That(
            Calls(hook).Select(call => call.Headers["webhook-id"]).ToList() is [var first, var repeat, var next]
                && first == repeat
                && repeat != next
        );
    }

    [Test]
    public async Task A_private_target_is_refused_when_it_is_named_and_when_it_is_called()
    {
        await using var database = TestDatabase.Create();
        await using (var lenient = await TestServer.StartAsync(database, Clock, Settings))
        {
            await lenient.Admin.Post("/v1/webhooks", new { url = $"{_target.Url}/private" });
        }

        await using var strict = await TestServer.StartAsync(database, Clock);
        await strict.Admin.SetState((await strict.Admin.NewRegion()).Ids[0], 4);

        (await strict.Admin.Send("POST", "/v1/webhooks", new { url = $"{_target.Url}/private" })).ExpectRefusal(400, "AllowPrivateTargets");
        await World.Until(
            async () =>
                (await strict.Admin.Get("/v1/messages?status=failed"))
                    .ToJsonString()
                    .Contains("AllowPrivateTargets", StringComparison.Ordinal),
            "the call is refused"
        );
        Assert.That(_target.Requests("/private"), Is.Empty);
    }

    /// <summary>Only classifies; nothing is contacted.</summary>
    [Test]
    public void Addresses_of_this_machine_and_its_networks_are_not_public()
    {
        var addresses =
            "127.0.0.2 10.1.2.3 172.31.0.1 192.168.1.1 169.254.1.1 100.64.0.1 0.0.0.0 ::1 fe80::1 fd00::1 ::ffff:10.0.0.1 64:ff9b::a00:1 203.0.113.5 2001:db8::5".Split(
                ' '
            );

        Assert.That(addresses.Where(address => PublicAddresses.Include(IPAddress.Parse(address))), Is.EqualTo(addresses[^2..]));
    }

    private static string PathOf(JsonNode hook) => new Uri((string)hook["url"]!).AbsolutePath;

    private List<Heard> Calls(JsonNode hook) => _target.Requests(PathOf(hook));

    private async Task<JsonNode> Subscribe(object filters, int status = 200)
    {
        var path = $"/{Guid.NewGuid()}";
        _target.Serve(path, Listener.Status(status));
        return (await Admin.Post("/v1/webhooks", filters.With(new { url = _target.Url + path }))).Json;
    }

    private async Task<string[]> News(JsonNode hook)
    {
        await Settled((string)hook["id"]!);
        return
        [
            .. Calls(hook)
                .Select(call => JsonNode.Parse(call.Body)!)
                .Select(body => $"{body["type"]} {body["data"]!["origin"]} {body["data"]!["severity"]}"),
        ];
    }
}
