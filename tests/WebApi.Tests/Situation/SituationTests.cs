using static FloodPlatform.WebApi.Tests.Support.World;

namespace FloodPlatform.WebApi.Tests.Situation;

/// <summary>Every test country lies in the same place, so each test has a server to itself.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[TestFixtureSource(typeof(TestDatabase), nameof(TestDatabase.Kinds))]
public sealed class SituationTests(DatabaseKind kind) : IAsyncDisposable
{
    private readonly TestClock _clock = new();
    private readonly MailServer _mail = new();
    private readonly Listener _outside = new();
    private TestDatabase? _database;
    private TestServer? _server;

    private Api Admin => _server!.Admin;

    [SetUp]
    public async Task Start() => _server = await TestServer.StartAsync(_database = TestDatabase.Create(kind), _clock, _mail.Settings);

    public async ValueTask DisposeAsync()
    {
        foreach (var part in new IAsyncDisposable?[] { _server, _database, _mail, _outside }.OfType<IAsyncDisposable>())
        {
            await part.DisposeAsync();
        }
    }

    [Test]
    public async Task A_place_joins_what_is_observed_forecast_and_warned_of()
    {
        var pipeline = new Pipeline(Admin, await Admin.NewCountry()) { Date = _clock.Time };
        await Block(pipeline.Country, 7, 10.1);
        await Admin.SetState(7, 3);
        await pipeline.SendA("S1", "3-day", 1, ("A", 500));
        await pipeline.Finish();
        await Admin.Post("/v1/alerts", new Cap("rain").ToString());

        (await Admin.Get("/v1/situation?lat=10.15&lon=10.15")).ShouldMatch(
            """
            {'areas': [{'placeCode': 'P'}, {'placeCode': 'A'}, {'placeCode': 'A1'}, {'id': 7}], 'observed': [{'areaId': 7, 'state': 3}],
             'forecasts': [{'eventName': 'S1', 'level': 'trigger', 'leadTime': '3-day', 'onset': '2031-03-12T00:00:00.000Z'}],
             'alerts': [{'origin': 'official'}, {'origin': 'forecast'}, {'origin': 'observed'}], 'weather': null}
            """
        );
        (await Admin.Get("/v1/situation?area=P")).ShouldMatch(
            "{'areas': [{'placeCode': 'P'}], 'observed': [{'areaId': 7}], 'forecasts': [{'areas': [{'placeCode': 'A'}]}]}"
        );
        (await Admin.Get("/v1/situation?area=7")).ShouldMatch(
            "{'areas': [{'level': 1}, {'level': 2}, {'level': 3}, {'id': 7}], 'forecasts': [{'eventName': 'S1'}]}"
        );
        (await Admin.Get("/v1/situation?area=B")).ShouldMatch("{'observed': [], 'forecasts': [], 'alerts': []}");
        (await Admin.Anonymous.Get("/v1/situation?area=A")).ShouldMatch(
            "{'forecasts': [], 'alerts': [{'origin': 'official'}, {'origin': 'observed'}], 'freshness': [{'kind': 'observed'}]}"
        );
        (await Admin.Send("GET", "/v1/situation?lat=95&lon=0")).ExpectRefusal(400, "lat");
        (await Admin.Send("GET", "/v1/situation?area=Z")).ExpectRefusal(404, "place code");
    }

    [Test]
    public async Task Village_weather_is_never_waited_for()
    {
        await Block("IDN", 7, 10.1, "3171031001");
        await Admin.Put(
            "/v1/sources/bmkg",
            new
            {
                kind = "bmkg-forecast",
                url = $"{_outside.Url}/forecast",
                enabled = true,
            }
        );
        var release = new TaskCompletionSource();
        _outside.Serve("/forecast", async http =>
        {
            await release.Task;
            await http.Response.Body.WriteAsync("""{"datetime": "2031-03-09T09:00:00Z", "t": 29}"""u8.ToArray());
        });

        (await Admin.Anonymous.Get("/v1/situation?area=7")).ShouldMatch(
            "{'weather': null, 'freshness': [{}, {'source': 'bmkg', 'overdue': true}]}"
        );
        release.SetResult();

        await Until(async () => (await Admin.Get("/v1/situation?area=7"))["weather"] is not null, "the forecast has come");
        (await Admin.Get("/v1/situation?area=7")).ShouldMatch(
            "{'weather': {'adm4': '31.71.03.1001', 'steps': [{'temperature': 29}]}, 'freshness': [{}, {'overdue': false}]}"
        );
    }

    [Test]
    public async Task A_stopped_pipeline_and_a_failing_source_are_overdue_everywhere_and_mailed_once()
    {
        var pipeline = new Pipeline(Admin, await Admin.NewCountry()) { Date = _clock.Time };
        await pipeline.AllClear();
        await pipeline.Finish();
        (await Admin.Get("/v1/status"))["pipelines"]!
            [0]
            .ShouldMatch("{'hazard': 'floods', 'dueAt': '2031-03-11T00:00:00.000Z', 'overdue': false}");

        _clock.Time = _clock.Time.AddDays(2);
        await _mail.ReceivedAsync(TestServer.AdminEmail);
        await Admin.Put(
            "/v1/sources/met",
            new
            {
                kind = "cap-feed",
                url = $"{_outside.Url}/missing",
                enabled = true,
            }
        );
        await Admin.Send("POST", "/v1/sources/met/poll");
        _clock.Time = _clock.Time.AddHours(2);

        Assert.That(
            (await _mail.ReceivedAsync(TestServer.AdminEmail, 2)).Select(mail => mail.Subject),
            Is.EqualTo([$"Overdue: Pipeline {pipeline.Country}/floods", "Overdue: Source met"])
        );
        (await Admin.Get("/v1/status")).ShouldMatch(
            "{'overdue': true, 'sources': [{'name': 'met', 'overdue': true, 'lastError': '/missing answered 404'}]}"
        );
        (await (await Admin.NewUser("viewer", "IDN")).Get("/v1/status")).ShouldMatch("{'pipelines': [], 'sources': [{'lastError': null}]}");
        (await Admin.Get("/v1/situation?area=A"))["freshness"]!
            [1]
            .ShouldMatch("{'kind': 'forecast', 'ageSeconds': 180000, 'overdue': true}");
        Assert.That(
            (await Admin.Send("GET", "/metrics")).Expect(200).Text,
            Does.Match("""floodplatform_pipeline_overdue\{.*hazard="floods".*\} 1""")
                .And.Match("""floodplatform_source_overdue\{.*source="met".*\} 1""")
                .And.Contain("http_server_request_duration_seconds_bucket")
        );
    }

    [Test]
    public async Task A_run_that_never_finishes_falls_overdue()
    {
        await new Pipeline(Admin, await Admin.NewCountry()) { Date = _clock.Time }.SendB("S1", "3-day", 1, 1, ("A", 5));
        _clock.Time = _clock.Time.AddHours(2);

        (await Admin.Get("/v1/status"))["pipelines"]![0].ShouldMatch("{'overdue': true, 'runInProgress': true}");
    }

    [Test]
    public async Task Traces_go_to_a_collector_without_the_query()
    {
        await using (var traced = await TestServer.StartAsync(_database!, _clock, $"--Telemetry:TracesUrl={_outside.Url}/v1/traces"))
        {
            await traced.Admin.Get("/v1/status?secret=hush");
            await traced.Admin.Get("/v1/health/live");
        }

        Assert.That(
            string.Concat(_outside.Requests("/v1/traces").Select(request => request.Body)),
            Does.Contain("GetStatus").And.Not.Contain("hush")
        );
    }

    /// <summary>The worked example of docs/situation.md.</summary>
    [Test]
    public async Task Triggers_are_held_against_the_floods_in_their_areas_and_those_within()
    {
        var pipeline = new Pipeline(Admin, await Admin.NewCountry()) { Date = _clock.Time };
        await Block(pipeline.Country, 7, 10.1);
        var (b1, verification) = (await Admin.AreaId(pipeline.Country, "B1"), $"/v1/verification?country={pipeline.Country}&hazard=floods");
        await Admin.ClearState(b1);
        await pipeline.SendA("S1", "3-day", 1, ("A", 5), ("B", 5), ("C", 5));
        await pipeline.Finish();
        _clock.Time = _clock.Time.AddHours(50);
        await Admin.SetState(7, 2);
        (await Admin.Get(verification))["total"].ShouldMatch("{'hits': 1, 'pending': 1, 'unobserved': 1, 'falseAlarms': 0}");

        _clock.Time = _clock.Time.AddDays(8);
        await Admin.SetState(b1, 4);

        (await Admin.Get(verification)).ShouldMatch(
            """
            {'total': {'hits': 1, 'misses': 1, 'falseAlarms': 1, 'unobserved': 1, 'detectionRate': 0.5, 'falseAlarmRatio': 0.5, 'leadTimeHours': 50},
             'areas': [{'placeCode': 'A', 'hits': 1}, {'placeCode': 'B', 'misses': 1, 'falseAlarms': 1}, {'placeCode': 'C', 'unobserved': 1, 'falseAlarmRatio': null}]}
            """
        );
        (await Admin.Get($"{verification}&windowHours=240"))["total"].ShouldMatch("{'hits': 2, 'misses': 0, 'leadTimeHours': 146}");
        (await Admin.Get($"{verification}&from=2031-03-15"))["total"].ShouldMatch("{'hits': 0, 'misses': 1, 'falseAlarms': 0}");
        Assert.That((await Admin.Send("GET", $"{verification}&format=csv")).Text, Does.EndWith(",Total,1,1,1,0,1,0,0.5,0.5,50\r\n"));

        pipeline.Date = _clock.Time = _clock.Time.AddHours(1);
        await pipeline.SendA("S2", "1-day", 1, ("B", 5));
        await pipeline.Finish();
        (await Admin.Get(verification))["total"].ShouldMatch("{'hits': 1, 'misses': 1, 'late': 1}");
    }

    private async Task Block(string country, long id, double corner, string code = "block")
    {
        await Admin.Put(
            "/v1/regions/town",
            new
            {
                name = "Town",
                countryCodeISO3 = country,
                timeZone = "UTC",
            }
        );
        (
            await Admin.Upload(
                "/v1/regions/town/areas",
                Collection(Feature(new { area_id = id, geom_id = code }, Square(corner, corner, 0.1)))
            )
        ).Expect(200);
    }
}
