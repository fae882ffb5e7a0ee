using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Forecasts;

/// <summary>Each hazard's scenarios, in both dialects.</summary>
public class HazardTests(DatabaseKind kind) : ServerFixture(kind)
{
    private static readonly object Seasons = new
    {
        droughtSeasonRegions = new
        {
            North = new { MAM = new { rainMonths = new[] { 5, 6 } }, OND = new { rainMonths = new[] { 11, 12, 1 } } },
        },
    };

    [Test]
    public async Task Severity_and_trigger_show_only_when_the_run_finishes_and_read_in_both_dialects()
    {
        var river = await New("floods");
        await river.Exposure("S1", "5-day", "forecast_trigger", [("A", 1), ("C", 1)]);
        await river.Exposure("S1", "5-day", "forecast_severity", [("A", 1), ("B", 0.7), ("C", 0)]);
        await river.Exposure("S1", "5-day", "population_affected", [("A", 10), ("B", 900)]);
        await river.Api.Post(
            "/api/event/alerts-per-lead-time",
            river.Body(
                new
                {
                    eventName = "S1",
                    alertsPerLeadTime = new object[]
                    {
                        new
                        {
                            leadTime = "1-day",
                            forecastAlert = false,
                            forecastTrigger = true,
                        },
                        new
                        {
                            leadTime = "2-day",
                            forecastAlert = true,
                            forecastTrigger = false,
                        },
                        new { leadTime = "5-day", forecastAlert = true },
                    },
                }
            )
        );
        (await river.EventsB()).ShouldMatch("[]");

        await river.Finish();

        (await river.EventsB()).ShouldMatch(
            """
            [{'disasterType': 'floods', 'eventName': 'S1', 'firstIssuedDate': '2031-03-01T07:00:00.000Z', 'forecastSeverity': 1, 'forecastTrigger': true, 'userTrigger': false,
              'alertLevel': 'trigger', 'firstLeadTime': '2-day', 'firstTriggerLeadTime': '5-day', 'alertAreas': [{'placeCode': 'A', 'mainExposureValue': 10}]}]
            """
        );
        (await river.Api.Get($"/api/event/alerts/{river.Country}/floods")).ShouldMatch(
            "{'1-day': '0', '1-day-forecastTrigger': '0', '2-day': '1', '2-day-forecastTrigger': '0', '5-day-forecastTrigger': '1'}"
        );
        (await river.Api.Get($"/api/event/alert-areas/{river.Country}/2/floods")).ShouldMatch(
            "[{'placeCode': 'A', 'alertLevel': 'trigger'}]"
        );
        (await river.Api.Get($"/api/event/last-upload-date/{river.Country}/floods")).ShouldMatch(
            "{'cutoffMoment': '2031-03-01T00:00:00.000Z'}"
        );
        (await river.Map()).ShouldMatch("[{'placeCode': 'A', 'forecastTrigger': true}]");
        (await river.Layer("trigger")).ShouldMatch("[{'placeCode': 'A', 'value': 1}, {'placeCode': 'B', 'value': 0}]");
        (await river.Layer("alert_threshold")).ShouldMatch("[{'value': 1}, {'value': 0.7}, {'value': 0}]");
        (await river.Areas()).ShouldMatch("[{'placeCode': 'B', 'triggerValue': 0.7}, {'placeCode': 'A', 'triggerValue': 1}]");
    }

    [Test]
    public async Task A_half_uploaded_run_leaves_the_last_events_and_the_dialect_sent_last_wins()
    {
        var river = await New("floods");
        await river.SendB("S1", "3-day", 1, 1, ("A", 5));
        await river.Finish();
        river.Wait(days: 1);

        await river.SendB("S1", "2-day", 0.3, 0, ("A", 5));
        (await river.EventsB()).ShouldMatch("[{'alertLevel': 'trigger', 'firstLeadTime': '3-day'}]");
        await river.SendA("S1", "2-day", 0.7, ("A", 5));
        await river.Finish();

        (await river.EventsB()).ShouldMatch("[{'alertLevel': 'warning-medium', 'firstLeadTime': '2-day', 'firstTriggerLeadTime': null}]");
        (await river.Layer("forecast_severity")).ShouldMatch("[{'value': 0.7}]");
    }

    [TestCase("floods", "3-day", "1-day:-")]
    [TestCase("flash-floods", "3-hour", "1-hour:-")]
    [TestCase("typhoon", "3-hour", "72-hour:-")]
    [TestCase("drought", "3-month", "2-month:-")]
    [TestCase("malaria", "0-month", "0-month:- 1-month:- 2-month:-")]
    public async Task An_all_clear_by_severity_ends_an_event_of_either_dialect(string hazard, string leadTime, string outlook)
    {
        var pipeline = await New(hazard, hazard == "drought" ? Seasons : null);
        await pipeline.SendA(hazard == "malaria" ? null : "X", leadTime, 1, ("A", 5));
        await pipeline.Finish();

        await pipeline.SendB(null, leadTime, 0, 0, ("A", 0));
        await pipeline.Finish();

        (await pipeline.EventsB()).ShouldMatch("[]");
        Assert.That(await pipeline.Outlook(), Is.EqualTo(outlook));
    }

    [Test]
    public async Task A_flash_flood_warning_is_the_same_in_both_dialects_and_has_a_national_view()
    {
        var flash = await New("flash-floods");
        await flash.SendA("West", "14-hour", 0, ("A", 30), ("B", 0));
        await flash.SendB("East", "40-hour", 1, 0, ("C", 7));
        await flash.Finish();

        (await flash.EventsB()).ShouldMatch(
            "[{'eventName': 'West', 'alertLevel': 'warning', 'firstLeadTime': '12-hour'}, {'eventName': 'East', 'alertLevel': 'warning', 'firstLeadTime': '24-hour'}]"
        );
        (await flash.Events()).ShouldMatch("[{'triggerValue': 0, 'nrAffectedAreas': 1}, {'triggerValue': 0}]");
        Assert.That((await flash.Log()).Column("alertClass"), Is.EqualTo(["Warning", "Warning"]));
        var national = await flash.Api.Get($"/api/admin-areas/{flash.Country}/flash-floods/2");
        national
            .Properties()
            .ShouldMatch("[{'placeCode': 'East', 'population_affected': 7}, {'placeCode': 'West', 'population_affected': 30}]");
        Assert.That(
            national["features"]![1]!["geometry"]!["coordinates"]!.AsArray(),
            Has.Count.EqualTo(1),
            "the two districts are one shape"
        );
    }

    [Test]
    public async Task An_event_under_way_stays_open_but_only_its_first_run_announces_it()
    {
        var flash = await New("flash-floods");
        await flash.SendB("West", "0-hour", 1, 1, ("A", 30));
        Assert.That(await flash.Email(), Does.Contain("under way"));
        await flash.Finish();
        flash.Wait(hours: 6);

        await flash.SendB("West", "0-hour", 1, 1, ("A", 30));

        Assert.That(await flash.Email(), Is.Null);
        (await flash.Events()).ShouldMatch("[{'firstLeadTime': '0-hour'}]");
    }

    [TestCase("48-hour", 1, 1, true, false, "Landfall is expected")]
    [TestCase("0-hour", 0, 0, true, false, "has made landfall")]
    [TestCase("48-hour", -1, 2, false, true, "too early to tell")]
    [TestCase("0-hour", -1, 2, false, true, "nearest approach to land has passed")]
    [TestCase("48-hour", -1, 1, false, false, "stay offshore")]
    [TestCase("0-hour", -1, 1, false, false, "nearest approach to land has passed")]
    public async Task A_storm_s_landfall_case_comes_from_its_track(
        string leadTime,
        int landfall,
        int closest,
        bool lands,
        bool undecided,
        string wording
    )
    {
        var typhoon = await New("typhoon");
        await typhoon.SendB("Alpha", leadTime, 1, 0, ("A", 0.254), ("B", 0));
        await Track(typhoon, "Alpha", leadTime, landfall, closest);

        Assert.That(await typhoon.Email(), Does.Contain(wording).And.Contain("25%"));
        Assert.That(
            (await typhoon.EventsB())[0]!["disasterSpecificProperties"]!.ToJsonString(),
            Is.EqualTo(new { typhoonLandfall = lands, typhoonNoLandfallYet = undecided }.With(new { }).ToJsonString())
        );
    }

    [Test]
    public async Task A_weak_storm_is_not_announced_but_one_whose_track_never_came_is()
    {
        var typhoon = await New("typhoon");
        await typhoon.SendA("Weak", "48-hour", 1, ("A", 0.1));
        await Track(typhoon, "Weak", "48-hour", 1, 1, "TS");
        await typhoon.SendA("Trackless", "48-hour", 1, ("B", 0.1));

        Assert.That(await typhoon.Email(), Does.Contain("Trackless").And.Not.Contain("Weak"));
    }

    [Test]
    public async Task Drought_runs_of_one_month_add_up_and_a_named_zero_is_no_event()
    {
        var drought = await New("drought", Seasons);
        await drought.SendB("MAM_North", "2-month", 1, 0, ("A", 5));
        await drought.Finish();
        drought.Wait(days: 9);
        await drought.SendA("South OND_South", "3-month", 1, ("B", 5));
        await drought.SendA("JJA_West", "1-month", 0, ("C", 5));

        Assert.That(await drought.Email(), Does.Contain("Warning: MAM<").And.Contain("May 2031").And.Contain("Trigger: South OND<"));
        Assert.That(await drought.Outlook(), Is.EqualTo("1-month:- 2-month:W 3-month:T"));
    }

    [Test]
    public async Task A_default_name_is_given_to_unnamed_drought_uploads()
    {
        var country = await Admin.NewCountry();
        await Admin.Post(
            "/api/country",
            new
            {
                countries = new[]
                {
                    new
                    {
                        countryCodeISO3 = country,
                        countryDisasterSettings = new[]
                        {
                            new
                            {
                                disasterType = "drought",
                                defaultAdminLevel = 2,
                                defaultEventName = "MAM_National",
                            },
                        },
                    },
                },
            }
        );
        var drought = new Pipeline(Admin, country, "drought");

        await drought.SendA(null, "2-month", 1, ("A", 5));

        (await drought.Events()).ShouldMatch("[{'eventName': 'MAM_National'}]");
    }

    [Test]
    public async Task Heavy_rain_is_one_unnamed_event_over_all_its_lead_times()
    {
        var rain = await New("heavy-rain");
        await rain.SendA(null, "1-day", 0, ("A", 0), ("B", 0));
        await rain.SendA(null, "2-day", 1, ("A", 40));
        await rain.SendA(null, "3-day", 1, ("A", 90), ("B", 20));
        (await rain.Raster("2-day", Tiffs.Filled(1, 10), "rainfall_extent")).Expect(201);
        await rain.Finish();

        (await rain.Events()).ShouldMatch("[{'eventName': null, 'nrAffectedAreas': 2, 'actionsValueSum': 110, 'firstLeadTime': '2-day'}]");
        Assert.That(await rain.Outlook(), Is.EqualTo("1-day:- 2-day:T 3-day:T"));
        (await rain.Layer("population_affected", "?leadTime=2-day")).ShouldMatch("[{'placeCode': 'A', 'value': 40}]");
        Assert.That((await rain.Areas(2, "?leadTime=2-day")).Column("placeCode"), Is.EqualTo(["A"]));
        Assert.That((await rain.Log()).Column("eventName"), Has.All.EqualTo("no name"));
        Assert.That(await rain.Email(), Does.Contain("Trigger: Heavy rain"));
    }

    [TestCase("malaria")]
    [TestCase("dengue")]
    public async Task An_epidemic_has_one_event_per_month_ahead(string hazard)
    {
        var epidemic = await New(hazard);
        foreach (var (month, alert) in new[] { ("0-month", 1), ("1-month", 0), ("2-month", 1) })
        {
            await epidemic.SendA(null, month, alert, ("A", 12));
        }

        await epidemic.Finish();

        (await epidemic.Events()).ShouldMatch("[{'eventName': '0-month', 'actionsValueSum': 12}, {'eventName': '2-month'}]");
        Assert.That(await epidemic.Outlook(), Is.EqualTo("0-month:T 1-month:- 2-month:T"));
        (await epidemic.Map(2, "?eventName=1-month")).ShouldMatch("[{'potential_cases': 12, 'alertLevel': 'none'}]");
    }

    /// <summary>Three points, sent newest first.</summary>
    internal static Task<Reply> Track(Pipeline typhoon, string name, string leadTime, int landfall, int closest, string category = "TY") =>
        typhoon.Api.Post(
            "/api/typhoon-track",
            typhoon.Body(
                new
                {
                    eventName = name,
                    leadTime,
                    trackpointDetails = Enumerable
                        .Range(0, 3)
                        .Reverse()
                        .Select(step =>
                            TrackPoint(step, category).With(new { firstLandfall = step == landfall, closestToLand = step == closest })
                        ),
                }
            )
        );

    internal static JsonObject TrackPoint(int step, string category = "TY") =>
        new
        {
            lat = 10,
            lon = 15 - step,
            timestampOfTrackpoint = $"2031-03-0{step + 1}T06:00:00Z",
            windspeed = 140,
            category,
            firstLandfall = false,
            closestToLand = false,
        }.With(new { });

    private async Task<Pipeline> New(string hazard, object? settings = null) => new(Admin, await Admin.NewCountry(settings), hazard);
}
