using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Forecasts;

public class RunTests(DatabaseKind kind) : ServerFixture(kind)
{
    private Pipeline _river = null!;

    protected override string[] Settings => ["--Forecasts:MaxFutureHours=48"];

    [SetUp]
    public async Task MakeCountry() => _river = new Pipeline(Admin, await Admin.NewCountry(new { adminLevels = new[] { 2 } }));

    [Test]
    public async Task A_report_lists_what_is_missing_until_the_run_is_complete()
    {
        await _river.Exposure("S1", "3-day", "forecast_severity", [("A", 1)]);
        await _river.Points("glofas_stations", "forecastLevel", "3-day", ("S1", 5));
        var missing = (await Runs())[0]!["missing"].Items().Select(item => item.ToString()).ToList();

        await _river.SendB("S1", "3-day", 1, 1, ("A", 5));
        await _river.Timeline("S1", "---TTTTT");
        foreach (var key in new[] { "forecastLevel", "triggerLevel", "forecastReturnPeriod", "eapAlertClass" })
        {
            await _river.Points("glofas_stations", key, "3-day", ("S1", "max"), ("S2", "no"));
        }

        await Task.WhenAll(Enumerable.Range(0, 8).Select(day => _river.Raster($"{day}-day", Tiffs.Filled(0, 4))));
        await Admin.Post("/api/event/close-events", _river.Body());
        await Admin.Post("/api/notification/send", _river.Body());

        Assert.That(
            missing,
            Is.SupersetOf([
                    "exposure population_affected at admin level 2 for event 'S1'",
                    "exposure forecast_trigger at admin level 2 for event 'S1'",
                    "timeline for event 'S1'",
                    "glofas_stations value forecastLevel for stations S2",
                    "glofas_stations value triggerLevel for stations S1, S2",
                    "raster for 7-day",
                ])
                .And.Some.StartWith("finishing call")
        );
        var runs = await Runs();
        runs.ShouldMatch(
            "[{'period': {'start': '2031-03-01T00:00:00.000Z', 'end': '2031-03-02T00:00:00.000Z'}, 'complete': true, 'missing': [], 'warnings': []}]"
        );
        Assert.That(
            (await Admin.Get($"/v1/runs/{runs[0]!["id"]}"))["calls"].Column("kind")[^3..],
            Is.EqualTo(["raster", "close", "notify"])
        );
        (await (await Admin.NewUser("viewer", "ZZZ")).Send("GET", $"/v1/runs/{runs[0]!["id"]}")).Expect(403);
    }

    [Test]
    public async Task A_report_says_what_was_inconsistent()
    {
        await _river.SendA("S1", "2-day", 1, ("A", 5), ("ZZ9", 5));
        var lowering = await _river.Exposure("S1", "6-day", "alert_threshold", [("A", 0.7)]);
        var timeline = await _river.Timeline("S1", "--TTTTTT");
        await _river.Points("glofas_stations", "eapAlertClass", "6-day", ("S1", "max"), ("S2", "min"));
        await Admin.Post("/api/event/close-events", _river.Body());

        Assert.That(lowering.Text, Does.Contain("lowered its own trigger"));
        Assert.That(timeline.Text, Does.Contain("says trigger but its area values say warning"));
        Assert.That(
            (await Runs())[0]!["warnings"]!.ToJsonString(Api.Readable),
            Does.Contain("ZZ9")
                .And.Contain("lowered its own trigger")
                .And.Contain("area values say warning")
                .And.Contain("Station S1 has alert class 'max' but the areas of its event say 'med'")
                .And.Contain("Station S2 has alert class 'min'")
                .And.Contain("nobody was told")
        );
    }

    [Test]
    public async Task A_run_that_was_given_up_stays_unfinished_and_a_late_call_joins_the_run_before_it()
    {
        var typhoon = new Pipeline(Admin, _river.Country, "typhoon");
        await typhoon.AllClear("72-hour");
        typhoon.Wait(hours: 6);
        await typhoon.SendA("Alpha", "48-hour", 1, ("A", 0.1));
        await typhoon.Finish();
        (await Runs("typhoon")).ShouldMatch("[{'complete': false}, {'complete': false, 'finishedAt': null}]");

        await HazardTests.Track(typhoon, "Alpha", "48-hour", 1, 1);
        await typhoon.Finish();

        (await Runs("typhoon")).ShouldMatch("[{'complete': true}, {'complete': false}]");
    }

    [Test]
    public async Task A_document_is_applied_whole_once_or_not_at_all()
    {
        var document = Document(1);
        var broken = document.With(
            new
            {
                lines = new[]
                {
                    new
                    {
                        linesDataCategory = "roads",
                        leadTime = "3-hour",
                        exposedFids = new[] { "1" },
                    },
                },
            }
        );

        (await Admin.Send("POST", "/v1/runs", broken)).ExpectRefusal(400, "counts in days");
        (await Admin.Send("POST", "/v1/runs", document.With(new { events = Array.Empty<object>() }))).ExpectRefusal(400, "all-clear");
        (await Admin.Send("POST", "/v1/runs", document.With(new { date = Clock.Time.AddDays(3) }))).ExpectRefusal(400, "in the future");
        var dryRun = (await Admin.Post("/v1/runs?dryRun=true", document, 200)).Json;
        (await _river.Events()).ShouldMatch("[]");
        (await Runs()).ShouldMatch("[]");

        var replies = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => Admin.Send("POST", "/v1/runs", document, ("Idempotency-Key", "monday")))
        );
        (await Admin.Send("POST", "/v1/runs", Document(0.3), ("Idempotency-Key", "monday"))).ExpectRefusal(409, "another document");

        Assert.That(replies.Select(reply => reply.Expect(201).Text).Distinct(), Has.Exactly(1).Items);
        Assert.That(
            dryRun["missing"]!.ToJsonString(),
            Is.EqualTo(replies[0].Json["missing"]!.ToJsonString()).And.Contain("raster for 0-day").And.Not.Contain("exposure")
        );
        (await _river.Events()).ShouldMatch(
            "[{'eventName': '=S1', 'thresholdReached': true, 'actionsValueSum': 70, 'firstLeadTime': '2-day'}]"
        );
        Assert.That((await Runs()).AsArray(), Has.Count.EqualTo(1));
    }

    [Test]
    public async Task An_event_keeps_its_history_run_by_run()
    {
        await Admin.Post("/v1/runs", Document(0.3));
        _river.Wait(days: 1);
        await Admin.Post("/v1/runs", Document(1));
        _river.Wait(days: 1);
        await _river.AllClear();
        await _river.Finish();
        var path = $"/v1/events?country={_river.Country}";

        (await Admin.Get($"{path}&to=2031-03-01"))["items"]
            .ShouldMatch(
                "[{'closed': true, 'runs': [{'level': 'warning-low', 'leadTime': '2-day', 'exposure': 70}, {'date': '2031-03-02T07:00:00.000Z', 'level': 'trigger', 'triggerLeadTime': '3-day'}]}]"
            );
        (await Admin.Get($"{path}&from=2031-03-03"))["items"].ShouldMatch("[]");
        Assert.That(
            (await Admin.Send("GET", $"{path}&format=csv")).Text.Split("\r\n")[2],
            Does.EndWith(",floods,'=S1,true,2,2031-03-02T07:00:00.000Z,trigger,2-day,3-day,70,1")
        );
    }

    private JsonObject Document(double alert)
    {
        static object Layer(string indicator, double amount) =>
            new
            {
                adminLevel = 2,
                indicator,
                values = new[] { new { placeCode = "A", amount } },
            };
        var timeline = new[]
        {
            new
            {
                leadTime = "2-day",
                forecastAlert = true,
                forecastTrigger = false,
            },
        };
        return _river.Body(
            new
            {
                events = new[]
                {
                    new
                    {
                        eventName = "=S1",
                        leadTime = "3-day",
                        layers = new[] { Layer("alert_threshold", alert), Layer("population_affected", 70) },
                        timeline,
                    },
                },
            }
        );
    }

    private async Task<JsonNode> Runs(string hazard = "floods") =>
        (await Admin.Get($"/v1/runs?country={_river.Country}&hazard={hazard}"))["items"]!;
}
