using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Forecasts;

/// <summary>What real pipelines and their guide get wrong or do oddly. One refused call would lose a whole forecast.</summary>
public class ToleranceTests(DatabaseKind kind) : ServerFixture(kind)
{
    private static readonly byte[] Png = [0x89, .. "PNG\r\n\x1A\n"u8, 1, 2, 3];

    private string _country = null!;
    private Api _api = null!;
    private Pipeline _river = null!;
    private Pipeline _flash = null!;
    private Pipeline _typhoon = null!;
    private Pipeline _drought = null!;

    [SetUp]
    public async Task MakeCountry()
    {
        _country = await Admin.NewCountry();
        _api = await Admin.NewUser("pipeline-user", _country);
        (_river, _flash, _typhoon, _drought) = (
            new(_api, _country),
            new(_api, _country, "flash-floods"),
            new(_api, _country, "typhoon"),
            new(_api, _country, "drought")
        );
    }

    [TestCase("/api/point-data-dynamic", "gauges", "waterLevel", "gauges", "water-level")]
    [TestCase("/api/point-data/dynamic", "gauges", "waterLevelPrevious", "gauges", "water-level-previous")]
    [TestCase("/api/point-data/dynamic", "gauges", "waterLevelReference", "gauges", "water-level-reference")]
    [TestCase("/api/point-data/dynamic", "health sites", "exposure", "health_sites", "exposure")]
    [TestCase("/api/point-data/dynamic", "waterpoints", "exposure", "waterpoints_internal", "exposure")]
    [TestCase("/api/point-data/dynamic", "waterpoints_internal", "exposure", "waterpoints", "exposure")]
    public async Task Point_routes_categories_and_keys_have_several_spellings(
        string route,
        string category,
        string key,
        string readAs,
        string storedKey
    )
    {
        (
            await Admin.Upload($"/api/point-data/upload-csv/{readAs}/{_country}", "fid,name,type,lat,lon\n5,One,x,10,10\n5,Twin,x,10,11")
        ).Expect(201);

        await _api.Post(
            route,
            _flash.Body(
                new
                {
                    pointDataCategory = category,
                    key,
                    leadTime = (string?)null,
                    dynamicPointData = new[] { new { fid = 5, value = 2.5 } },
                }
            )
        );

        (await Points(readAs)).ShouldMatch($"[{{'dynamicData': {{'{storedKey}': '2.5'}}}}, {{'dynamicData': {{'{storedKey}': '2.5'}}}}]");
    }

    [TestCase("412", "'412'")]
    [TestCase("412.0", "'412'")]
    [TestCase("0.25", "'0.25'")]
    [TestCase("true", "'true'")]
    [TestCase("\"max\"", "'max'")]
    [TestCase("null", "null")]
    public async Task A_point_value_of_any_scalar_type_is_kept_as_text(string sent, string read)
    {
        await _river.Points("glofas_stations", "k", "1-day", ("S1", JsonNode.Parse(sent)));

        (await Points("glofas_stations"))[0].ShouldMatch($"{{'dynamicData': {{'k': {read}}}}}");
    }

    [Test]
    public async Task Point_values_without_a_country_go_where_the_caller_last_sent_exposure()
    {
        var second = await Admin.NewCountry();
        var both = await Admin.NewUser("pipeline", _country, second);
        var body = _river.Body(
            new
            {
                countryCodeISO3 = (string?)null,
                pointDataCategory = "glofas_stations",
                key = "k",
                leadTime = "1-day",
            }
        );

        foreach (var country in new[] { second, _country })
        {
            Clock.Time = Clock.Time.AddSeconds(1);
            await new Pipeline(both, country).AllClear();
            await both.Post("/api/point-data/dynamic", body.With(new { dynamicPointData = new[] { new { fid = "S1", value = country } } }));
        }

        foreach (var country in new[] { second, _country })
        {
            (await both.Get($"/api/point-data/glofas_stations/{country}"))
                .Properties()[0]
                .ShouldMatch($"{{'dynamicData': {{'k': '{country}'}}}}");
        }
    }

    [TestCase("/api/lines-data/dynamic")]
    [TestCase("/api/lines-data/exposure-status")]
    public async Task Empty_lists_are_accepted(string linesRoute)
    {
        var replies = new[]
        {
            await _api.Post(
                linesRoute,
                _flash.Body(
                    new
                    {
                        linesDataCategory = "roads",
                        leadTime = "3-hour",
                        exposedFids = Array.Empty<string>(),
                    }
                )
            ),
            await _river.Points("glofas_stations", "forecastLevel", "7-day"),
            await _river.Timeline("S1", ""),
        };

        Assert.That(replies.Select(reply => reply.Text), Has.All.Empty);
    }

    [Test]
    public async Task A_map_image_is_taken_with_a_full_path_and_a_submit_field_and_is_public()
    {
        var path = $"/api/event/event-map-image/{_country}/floods/no-name";
        (await Anybody.Send("GET", path)).Expect(404);

        (await _api.Upload(path, "image", "old.png", [.. Png, 0])).Expect(201);
        (await _api.Upload(path, "image", "/home/runs/map.png", Png, ("submit", "Upload"))).Expect(201);
        (await _api.Upload(path, "image", "map.png", "<svg/>"u8.ToArray())).ExpectRefusal(400, "PNG");

        var image = await Anybody.Send("GET", path);
        Assert.That((image.Headers["Content-Type"], image.Bytes), Is.EqualTo(("image/png", Png)));
    }

    [Test]
    public async Task An_all_clear_may_have_a_lead_time_of_any_unit_but_an_alert_may_not()
    {
        await _drought.SendA("MAM_North", "1-month", 1, ("A", 5));

        await _drought.AllClear("1-hour");

        (await _drought.Events()).ShouldMatch("[]");
        (await _api.Send("POST", Pipeline.ExposureRoute, _drought.ExposureBody(null, "1-hour", "alert_threshold", [("A", 1)]))).Expect(400);
    }

    [Test]
    public async Task A_raster_has_no_date_and_no_content_type_and_its_name_is_rounded()
    {
        await _flash.SendA("West", "14-hour", 1, ("A", 5));

        (
            await _api.Upload(
                "/api/admin-area-dynamic-data/raster/flash-floods",
                "file",
                $"data/out/flood_extent_14-hour_{_country}.tif",
                Tiffs.Filled(1, 10)
            )
        ).Expect(201);

        (await _flash.GetRaster("12-hour")).Expect(200);
        (await _river.GetRaster("1-day")).Expect(404);
    }

    [Test]
    public async Task Flash_flood_values_are_trusted_at_any_lead_time_with_or_without_their_zeros()
    {
        await _flash.SendA("Far", "48-hour", 1, ("A", 5), ("B", 0));
        await _flash.SendA("Near", "1-hour", 0, ("C", 5));

        (await _flash.Events()).ShouldMatch(
            "[{'eventName': 'Near', 'thresholdReached': false}, {'eventName': 'Far', 'thresholdReached': true}]"
        );
    }

    [Test]
    public async Task A_flood_event_closes_on_the_next_run_with_an_end_notice()
    {
        await _river.SendA("S1", "1-day", 1, ("A", 5));
        await _river.Finish();
        _river.Wait(days: 1);
        await _river.AllClear();

        Assert.That((string?)(await _river.DryRun())["finishedEvents"]!["email"], Does.Contain("no longer alerts"));
        (await _river.Log()).ShouldMatch("[{'closed': true}]");
    }

    [TestCase("/api/admin-area-dynamic-data/exposure/")]
    [TestCase("//api//admin-area-dynamic-data/exposure")]
    public async Task Stray_slashes_are_ignored(string route)
    {
        await _api.Post(route, _river.ExposureBody("S1", "1-day", "alert_threshold", [("A", 1)]));

        (await _river.Events()).ShouldMatch("[{'eventName': 'S1'}]");
    }

    [TestCase("2031-03-09T07:41:12Z", "2031-03-09T07:41:12.000Z")]
    [TestCase("2031-03-09T07:41:12.654321Z", "2031-03-09T07:41:12.654Z")]
    [TestCase("2031-03-09T07:41:12", "2031-03-09T07:41:12.000Z")]
    [TestCase("2031-03-09", "2031-03-09T00:00:00.000Z")]
    [TestCase("2031-02-30T07:00:00Z", "2031-02-28T07:00:00.000Z")]
    [TestCase("2044-01-01T00:00:00Z", "2044-01-01T00:00:00.000Z")]
    [TestCase(null, null)]
    public async Task Dates_come_in_many_forms_or_not_at_all(string? sent, string? filed)
    {
        var reply = await _api.Post(
            Pipeline.ExposureRoute,
            _drought.ExposureBody("X", "1-month", "alert_threshold", [("A", 1)]).With(new { date = sent })
        );

        (await _api.Get($"/api/event/recent-date/{_country}/drought")).ShouldMatch($"{{'timestamp': '{filed ?? Clock.Time.ToIso()}'}}");
        Assert.That(
            reply.Text.Contains("in the future", StringComparison.Ordinal),
            Is.EqualTo(sent?.StartsWith("2044", StringComparison.Ordinal) == true)
        );
    }

    [Test]
    public async Task A_run_that_dates_only_some_of_its_calls_keeps_its_trigger()
    {
        _river.Date = Clock.Time.AddMinutes(-5);
        await _river.Exposure("S1", "1-day", "forecast_severity", [("A", 1)]);
        _river.Date = null;
        await _river.Exposure("S1", "1-day", "forecast_trigger", [("A", 1)]);
        await _river.Finish();

        (await _river.EventsB()).ShouldMatch("[{'alertLevel': 'trigger'}]");
    }

    [Test]
    public async Task A_track_has_its_month_first_a_fractional_speed_and_a_distant_landfall()
    {
        var point = HazardTests.TrackPoint(0).With(new { timestampOfTrackpoint = "03-09-2031 06:00:00", windspeed = 117.5 });

        await _api.Post(
            "/api/typhoon-track/",
            new
            {
                countryCodeISO3 = _country,
                eventName = "Alpha",
                leadTime = "183-hour",
                trackpointDetails = new[] { point },
            }
        );

        (await _api.Get($"/api/typhoon-track/{_country}"))
            .Properties()
            .ShouldMatch(
                "[{'leadTime': '168-hour', 'timestampOfTrackpoint': '2031-03-09T06:00:00.000Z', 'windspeed': 118, 'category': 'TY'}]"
            );
    }

    [TestCase(null)]
    [TestCase("")]
    [TestCase("no-name")]
    [TestCase("null")]
    [TestCase("(absent)")]
    public async Task There_are_five_ways_to_name_nothing(string? name)
    {
        await _river.SendA("S1", "1-day", 1, ("A", 5));
        var body = _river.ExposureBody(name, "1-day", "alert_threshold", [("A", 0)]);
        _ = name == "(absent)" && body.Remove("eventName");

        await _api.Post(Pipeline.ExposureRoute, body);

        (await _river.Events()).ShouldMatch("[]");
    }

    [Test]
    public async Task A_name_may_hold_anything_and_is_decoded_in_a_URL()
    {
        const string Name = "Tamsa (82217) at A/B_100% +";
        await _river.SendA(Name, "1-day", 1, ("A", 5));

        (await _river.Areas(2, $"?eventName={Uri.EscapeDataString(Name)}")).ShouldMatch("[{'placeCode': 'A'}]");
        (await _api.Get($"/api/admin-area-dynamic-data/single/population_affected/A/1-day/{Uri.EscapeDataString(Name)}")).ShouldMatch("5");
    }

    [TestCase("1", "2", 201)]
    [TestCase("1.0", "2.0", 201)]
    [TestCase("\"1\"", "\"2\"", 201)]
    [TestCase("null", "2", 400)]
    [TestCase("NaN", "2", 400)]
    [TestCase("Infinity", "2", 400)]
    [TestCase("\"NaN\"", "2", 400)]
    [TestCase("1e999", "2", 400)]
    public async Task Numbers_may_be_spelled_in_any_way_but_must_be_numbers(string amount, string level, int status)
    {
        var body = _river
            .ExposureBody("S1", "1-day", "alert_threshold", [("A", 7777)], level: 9999)
            .ToJsonString()
            .Replace("7777", amount, StringComparison.Ordinal)
            .Replace("9999", level, StringComparison.Ordinal);

        await _api.Post(Pipeline.ExposureRoute, body, status);

        (await _river.Events()).ShouldMatch(status == 201 ? "[{'thresholdReached': true}]" : "[]");
    }

    [Test]
    public async Task A_percentage_is_stored_as_sent_and_an_empty_list_erases_it()
    {
        await _river.Exposure("S1", "1-day", "population_affected_percentage", [("A", 37.5)]);
        (await _river.Layer("population_affected_percentage")).ShouldMatch("[{'value': 37.5}]");

        await _river.Exposure("S1", "1-day", "population_affected_percentage", []);

        (await _river.Layer("population_affected_percentage")).ShouldMatch("[]");
    }

    [Test]
    public async Task An_unknown_place_is_reported_a_repeated_one_keeps_its_larger_amount_and_an_extra_field_is_ignored()
    {
        var reply = await _api.Post(
            Pipeline.ExposureRoute + "?extra=1",
            _river.ExposureBody("S1", "1-day", "population_affected", [("A", 9), ("ZZ9", 1), ("A", 4)]).With(new { extra = 1 })
        );

        Assert.That(reply.Json["warnings"]![0]!.ToString(), Does.Contain("ZZ9"));
        (await _river.Layer("population_affected")).ShouldMatch("[{'placeCode': 'A', 'value': 9}]");
    }

    [Test]
    public async Task One_place_may_be_in_several_events_and_is_drawn_with_the_most_serious()
    {
        await _river.SendA("S1", "1-day", 0.3, ("A", 50));
        await _river.SendA("S2", "2-day", 1, ("A", 5));

        Assert.That((await _river.Areas()).Column("eventName"), Is.EqualTo(["S1", "S2"]));
        (await _river.Map()).ShouldMatch("[{'eventName': 'S2'}]");
    }

    [Test]
    public async Task A_typhoon_all_clear_spares_the_storms_of_its_own_run_only()
    {
        await _typhoon.SendA("Alpha", "48-hour", 1, ("A", 0.2));
        await HazardTests.Track(_typhoon, "Alpha", "48-hour", 1, 1);
        await _typhoon.AllClear("72-hour");
        await _typhoon.Finish();
        (await _typhoon.Events()).ShouldMatch(
            "[{'eventName': 'Alpha', 'actionsValueSum': 0.2, 'disasterSpecificProperties': {'typhoonLandfall': true}}]"
        );
        Assert.That(await _typhoon.Outlook(), Is.EqualTo("48-hour:T"));

        await _typhoon.AllClear("72-hour");

        (await _typhoon.Events()).ShouldMatch("[]");
        (await _api.Get($"/api/typhoon-track/{_country}")).Properties().ShouldMatch("[]");
    }

    [Test]
    public async Task Without_finishing_calls_events_still_come_and_go()
    {
        await _typhoon.SendA("Alpha", "48-hour", 1, ("A", 0.2));
        for (var period = 0; period < 2; period++)
        {
            _typhoon.Wait(hours: 6);
            await _typhoon.AllClear("72-hour");
            (await _typhoon.Events()).ShouldMatch("[]");
        }

        (await _typhoon.Log()).ShouldMatch("[{'closed': true}]");
    }

    [Test]
    public async Task The_reads_that_pipelines_make_have_the_fields_they_use()
    {
        await Admin.Post($"/api/admin-area-data/{_country}/2/populationTotal", new[] { new { placeCode = "A", amount = 10 } });
        await _drought.AllClear("0-month");

        (
            await _api.Get(
                $"/api/point-data/glofas_stations/{_country}?disasterType=flood&pointDataCategory=glofas_stations&countryCodeISO3={_country}"
            )
        )["features"]!
            [1]
            .ShouldMatch(
                "{'geometry': {'type': 'Point', 'coordinates': [12.5, 10.5]}, 'properties': {'stationCode': 'S2', 'stationName': 'Lower'}}"
            );
        (await _api.Get($"/api/admin-areas/{_country}/3"))["features"]!
            [2]
            .ShouldMatch("{'geometry': {'type': 'MultiPolygon'}, 'properties': {'adm3_pcode': 'B1', 'adm2_pcode': 'B'}}");
        (await _api.Get($"/api/admin-areas/raw/{_country}"))[1]
            .ShouldMatch(
                "{'name': 'Name of A', 'placeCode': 'A', 'placeCodeParent': 'P', 'adminLevel': 2, 'geom': {'type': 'MultiPolygon'}}"
            );
        (await _api.Get($"/api/admin-area-data/{_country}/2/populationTotal/")).ShouldMatch("[{'placeCode': 'A', 'value': 10}]");
        (await _api.Get($"/api/event/recent-date/{_country}/drought")).ShouldMatch("{'date': '2031-03-01T00:00:00.000Z'}");
    }

    private async Task<JsonNode> Points(string category) => (await _api.Get($"/api/point-data/{category}/{_country}")).Properties();
}
