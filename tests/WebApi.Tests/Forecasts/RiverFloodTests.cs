namespace FloodPlatform.WebApi.Tests.Forecasts;

public class RiverFloodTests(DatabaseKind kind) : ServerFixture(kind)
{
    private Pipeline _river = null!;

    [SetUp]
    public async Task MakeCountry()
    {
        var country = await Admin.NewCountry();
        _river = new Pipeline(await Admin.NewUser("pipeline", country), country);
    }

    [Test]
    public async Task A_run_gives_the_dashboard_its_event_areas_map_and_email()
    {
        await Admin.Post(
            $"/api/admin-area-data/{_river.Country}/2/populationTotal",
            new[] { new { placeCode = "B", amount = 90_000 }, new { placeCode = "C", amount = 1 } }
        );
        await _river.SendA("S1", "4-day", 1, ("A", 12), ("B", 38_450));
        await _river.Exposure("S1", "4-day", "population_affected", [("A1", 7), ("B1", 9)], level: 3);
        await _river.Exposure("S1", "4-day", "alert_threshold", [("A1", 1), ("B1", 0)], level: 3);
        await _river.Timeline("S1", "--WWTTTT");
        await _river.Finish();

        (await _river.Events()).ShouldMatch(
            """
            [{'eventName': 'S1', 'startDate': '2031-03-01', 'thresholdReached': true, 'triggerValue': 1, 'nrAffectedAreas': 2, 'actionsValueSum': 38462,
              'firstLeadTime': '2-day', 'firstTriggerLeadTime': '4-day', 'disasterSpecificProperties': {'eapAlertClass': {'key': 'max'}}}]
            """
        );
        (await _river.Areas()).ShouldMatch(
            "[{'placeCode': 'B', 'nameParent': 'Name of P', 'actionsValue': 38450, 'stopped': false}, {'placeCode': 'A'}]"
        );
        (await _river.Areas(3)).ShouldMatch(
            "[{'placeCode': 'A1', 'actionsValue': 7, 'triggerValue': null, 'nameParent': null, 'startDate': '2031-03-01T07:00:00.000Z'}]"
        );
        (await _river.Areas(2, "?leadTime=1-day")).ShouldMatch("[]");
        Assert.That((await _river.Areas(2, "?leadTime=2-day")).AsArray(), Has.Count.EqualTo(2));
        (await _river.Map(2, "?eventName=S1&leadTime=4-day")).ShouldMatch(
            "[{'placeCode': 'A', 'population_affected': 12, 'alertLevel': 'trigger'}, {'placeCode': 'B'}]"
        );
        Assert.That(
            (await _river.Api.Get($"/api/admin-areas/aggregates/{_river.Country}/floods/2"))
                .Items()
                .Select(row => $"{row["placeCode"]} {row["indicator"]} {row["value"]}"),
            Is.EquivalentTo([
                "A population_affected 12",
                "A alert_threshold 1",
                "B populationTotal 90000",
                "B population_affected 38450",
                "B alert_threshold 1",
            ])
        );
        (await _river.Api.Get("/api/admin-area-dynamic-data/single/population_affected/B/4-day/no-name")).ShouldMatch("38450");
        (await _river.Api.Send("GET", "/api/admin-area-dynamic-data/single/population_affected/C/4-day/S1")).Expect(404);
        Assert.That(
            await _river.Email(),
            Does.Contain("Trigger: S1")
                .And.Contain("Monday 3 March 2031")
                .And.Contain("Wednesday 5 March 2031")
                .And.Contain("38K")
                .And.Contain("&lt; 20")
        );
    }

    [Test]
    public async Task Areas_keep_their_ids_while_an_event_grows_and_a_returning_name_starts_anew()
    {
        await Run(0.3, ("A", 1), ("B", 2));
        var ids = (await _river.Areas()).Column("eventPlaceCodeId");
        _river.Wait(days: 1);
        await Run(1, ("B", 5), ("C", 3));

        (await _river.Areas()).ShouldMatch(
            $"[{{'placeCode': 'B', 'eventPlaceCodeId': '{ids[0]}', 'startDate': '2031-03-01T07:00:00.000Z'}}, {{'startDate': '2031-03-02T07:00:00.000Z'}}]"
        );
        _river.Wait(days: 1);
        await _river.AllClear();
        await _river.Finish();
        (await _river.Events()).ShouldMatch("[]");
        Assert.That(await _river.Outlook(), Is.EqualTo("1-day:-"));
        _river.Wait(days: 1);
        await Run(1, ("B", 5));

        Assert.That(
            (await _river.Log())
                .Items()
                .Select(row => $"{row["placeCode"]} {row["closed"]} {row["endDate"]?.ToString()[..10]} {row["alertClass"]}"),
            Is.EqualTo([
                "B false  Trigger/alert",
                "C true 2031-03-02 Trigger/alert",
                "A true 2031-03-01 Low warning",
                "B true 2031-03-02 Trigger/alert",
            ])
        );
    }

    [Test]
    public async Task A_second_run_of_the_day_drops_what_it_did_not_send_but_a_second_finishing_call_does_not()
    {
        await _river.SendA("S2", "2-day", 1, ("C", 9));
        await _river.Timeline("S2", "--TTTTTT");
        await Run(1, ("A", 1));
        await _river.Api.Post("/api/event/close-events", _river.Body());
        Assert.That((await _river.Events()).Column("eventName"), Is.EqualTo(["S2", "S1"]));

        _river.Wait(hours: 5);
        await Run(0.7, ("A", 1));

        (await _river.Events()).ShouldMatch("[{'eventName': 'S1', 'triggerValue': 0.7, 'firstTriggerLeadTime': null}]");
        Assert.That(await _river.Outlook(), Is.EqualTo("4-day:W"));
        (await _river.Layer("population_affected")).ShouldMatch("[{'placeCode': 'A'}]");
    }

    [Test]
    public async Task A_back_dated_run_leaves_the_present_alone()
    {
        await _river.SendA("S1", "4-day", 1, ("A", 1));
        (await _river.Raster("4-day", Tiffs.Filled(1))).Expect(201);
        await _river.Finish();
        var before = (await _river.Events()).ToJsonString();

        _river.Wait(days: -3);
        (await _river.Raster("4-day", Tiffs.Filled(0))).Expect(201);
        var reply = await _river.Exposure(null, "1-day", "alert_threshold", [("A", 0)]);
        await _river.Finish();

        Assert.That(reply.Text, Does.Contain("Back-dated"));
        Assert.That((await _river.Events()).ToJsonString(), Is.EqualTo(before));
        Assert.That((await _river.GetRaster("4-day")).Bytes, Is.EqualTo(Tiffs.Filled(1)));
    }

    [Test]
    public async Task Rasters_sent_ahead_of_an_all_clear_belong_to_it_and_stale_ones_are_gone()
    {
        await _river.SendA("S1", "4-day", 1, ("A", 1));
        await _river.Raster("4-day", Tiffs.Filled(1));
        await _river.Raster("5-day", Tiffs.Filled(1));
        await _river.Finish();

        _river.Wait(days: 1);
        await _river.Raster("4-day", Tiffs.Filled(0));
        await _river.AllClear();
        await _river.Finish();

        Assert.That((await _river.GetRaster("4-day")).Bytes, Is.EqualTo(Tiffs.Filled(0)));
        (await _river.GetRaster("5-day")).Expect(404);
        (await _river.Raster("4-day", Tiffs.Filled(0), "rain_rp")).ExpectRefusal(400, "flood_extent");
        (
            await _river.Api.Upload("/api/admin-area-dynamic-data/raster/floods", "file", "flood_extent_4-day_ZZZ.tif", Tiffs.Filled(0))
        ).Expect(403);
    }

    [Test]
    public async Task Station_values_are_text_chosen_per_key_and_last_one_period()
    {
        await Run(1, ("A", 1));
        await _river.Points("glofas_stations", "forecastLevel", "7-day", ("S1", 412));
        await _river.Points("glofas_stations", "forecastLevel", "4-day", ("S1", 1), ("S2", true));
        var reply = await _river.Points("glofas_stations", "eapAlertClass", "4-day", ("S1", "max"), ("S2", null), ("S9", "max"));

        Assert.That(reply.Text, Does.Contain("S9"));
        (await Stations()).ShouldMatch(
            "[{'dynamicData': {'forecastLevel': '412', 'eapAlertClass': 'max'}}, {'dynamicData': {'forecastLevel': 'true', 'eapAlertClass': null}}]"
        );
        _river.Wait(days: 1);
        await Run(1, ("A", 1));
        (await Stations()).ShouldMatch("[{'dynamicData': null}, {'dynamicData': null}]");
    }

    [Test]
    public async Task A_half_uploaded_run_and_a_stopped_pipeline_say_so()
    {
        var path = $"/api/event/recent-date/{_river.Country}/floods";
        (await _river.Api.Get(path)).ShouldMatch("{'date': null, 'timestamp': null}");
        _river.Date = null;

        await _river.AllClear();
        (await _river.Api.Get(path)).ShouldMatch($"{{'timestamp': '{Clock.Time.ToIso()}', 'runInProgress': true, 'overdue': false}}");
        await _river.Finish();
        Clock.Time = Clock.Time.AddDays(2);

        (await _river.Api.Get(path)).ShouldMatch("{'runInProgress': false, 'overdue': true}");
    }

    [Test]
    public async Task The_first_day_below_the_trigger_is_told_once()
    {
        await Run(1, ("A", 1));
        _river.Wait(days: 1);
        await _river.SendA("S1", "4-day", 0.7, ("A", 1));

        var due = await _river.DryRun();
        await _river.Finish();
        _river.Wait(days: 1);
        await _river.AllClear();

        Assert.That(
            (string?)due["finishedEvents"]!["email"],
            Does.Contain("Now below the trigger: S1").And.Contain("1 March 2031").And.Contain("still in force")
        );
        Assert.That((await _river.DryRun()).ToJsonString(), Is.EqualTo("""{"activeEvents":{}}"""));
    }

    [Test]
    public async Task An_event_s_name_stays_text_in_the_email()
    {
        await _river.SendA("<script>x</script>_hidden", "4-day", 1, ("A", 1));

        Assert.That(await _river.Email(), Does.Contain("&lt;script&gt;").And.Not.Contain("<script>").And.Not.Contain("hidden"));
    }

    [Test]
    public async Task A_bad_upload_names_each_bad_field_and_stores_nothing()
    {
        var body = _river
            .ExposureBody("S1", "soon", "alert_threshold", [])
            .With(new { disasterType = "meteor", exposurePlaceCodes = new[] { new { placeCode = "A" } } });

        var reply = await _river.Api.Send("POST", Pipeline.ExposureRoute, body);

        Assert.That(
            reply.Expect(400).Json["errors"].Column("property"),
            Is.EqualTo(["disasterType", "leadTime", "exposurePlaceCodes[0].amount"])
        );
        (
            await _river.Api.Send("POST", Pipeline.ExposureRoute, _river.ExposureBody("S1", "4-hour", "alert_threshold", [("A", 1)]))
        ).ExpectRefusal(400, "counts in days");
        (await _river.Api.Send("POST", "/api/notification/send?isApiTest=yes", _river.Body())).ExpectRefusal(400, "isApiTest");
        (await Admin.Send("POST", "/api/event/close-events", _river.Body(new { countryCodeISO3 = "ZZZ" }))).ExpectRefusal(400, "ZZZ");
        (await Admin.Send("GET", "/api/event/ZZZ/floods")).Expect(404);
        (await _river.Api.Get($"/api/event/recent-date/{_river.Country}/floods")).ShouldMatch("{'timestamp': null}");
    }

    private async Task Run(double alert, params (string, double)[] areas)
    {
        await _river.SendA("S1", "4-day", alert, areas);
        await _river.Finish();
    }

    private async Task<System.Text.Json.Nodes.JsonNode> Stations() =>
        (await _river.Api.Get($"/api/point-data/glofas_stations/{_river.Country}?disasterType=floods")).Properties();
}
