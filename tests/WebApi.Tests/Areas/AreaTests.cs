using static FloodPlatform.WebApi.Tests.Support.World;

namespace FloodPlatform.WebApi.Tests.Areas;

public class AreaTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task Settings_come_back_under_the_names_of_both_dialects_and_can_be_posted_again()
    {
        var country = await Admin.NewCountry(
            new
            {
                droughtForecastSeasons = new { North = new { MAM = new { rainMonths = new[] { 3, 4 } } } },
                eapLink = "https://eap.example/",
            }
        );

        var first = await Admin.Get($"/api/country?countryCodesISO3={country},ZZZ");
        await Admin.Post("/api/country", new { countries = first });

        first[0]!["countryDisasterSettings"]!
            [0]
            .ShouldMatch(
                """
                {'disasterType': 'floods', 'defaultAdminLevel': 2, 'enableStopTrigger': true, 'eapLink': 'https://eap.example/',
                 'droughtForecastSeasons': {'North': {'MAM': {'rainMonths': [3, 4]}}}, 'droughtSeasonRegions': {'North': {'MAM': {'rainMonths': [3, 4]}}}}
                """
            );
        first[0]!["disasterTypes"]!
            [2]
            .ShouldMatch(
                "{'disasterType': 'typhoon', 'actionsUnit': 'houses_affected', 'mainExposureIndicator': 'houses_affected', 'maxLeadTime': '168-hour'}"
            );
        Assert.That((await Admin.Get($"/api/country?countryCodesISO3={country}")).ToJsonString(), Is.EqualTo(first.ToJsonString()));
        Assert.That((await Admin.Get($"/api/country?countryCodesISO3={country}&minimalInfo=true"))[0]!["countryDisasterSettings"], Is.Null);
    }

    [TestCase("{'defaultAdminLevel': 3}", "defaultAdminLevel")]
    [TestCase("{'activeLeadTimes': ['3-hour']}", "3-hour")]
    [TestCase("{'disasterType': 'meteor'}", "disasterType")]
    [TestCase("{'droughtSeasonRegions': {'N': {'S': {'rainMonths': [13]}}}}", "rainMonths")]
    public async Task Settings_that_cannot_work_are_refused(string change, string cause)
    {
        var settings = new
        {
            disasterType = "floods",
            adminLevels = new[] { 2 },
            defaultAdminLevel = 2,
        }.With(System.Text.Json.Nodes.JsonNode.Parse(change.Replace('\'', '"'))!);

        (
            await Admin.Send(
                "POST",
                "/api/country",
                new { countries = new[] { new { countryCodeISO3 = "BAD", countryDisasterSettings = new[] { settings } } } }
            )
        ).ExpectRefusal(400, cause);

        (await Admin.Send("GET", "/api/admin-areas/raw/BAD")).Expect(404);
    }

    [Test]
    public async Task Boundaries_are_promoted_by_depth_repaired_and_reported()
    {
        var country = await Admin.NewCountry();
        var mislabelled = new { type = "Polygon", coordinates = new[] { new[] { Ring(10, 10, 1) } } };
        var bowTie = new { type = "Polygon", coordinates = new[] { new double[][] { [11, 10], [12, 11], [12, 10], [11, 11], [11, 10] } } };

        var reply = await Admin.Post(
            $"/api/admin-areas/geojson/{country}/2",
            Collection(AdminArea(2, "A", "P", mislabelled), AdminArea(2, "B", "P", bowTie))
        );

        Assert.That(reply.Json["warnings"].Items().Single().ToString(), Does.Contain("Feature 2 (B) was repaired"));
        var level = await Admin.Get($"/api/admin-areas/{country}/2");
        level
            .Properties()
            .ShouldMatch("[{'adm2_pcode': 'A', 'adm2_en': 'Name of A', 'adm1_pcode': 'P', 'adm1_en': 'Name of P'}, {'adm2_pcode': 'B'}]");
        level["features"]![0]!
            ["geometry"]
            .ShouldMatch("{'type': 'MultiPolygon', 'coordinates': [[[[10,10],[11,10],[11,11],[10,11],[10,10]]]]}");
        Assert.That(level["features"]![1]!["geometry"]!["coordinates"]!.AsArray(), Has.Count.EqualTo(2), "both halves of the bow tie stay");
    }

    [Test]
    public async Task Upsert_reset_and_delete_count_what_they_did_and_keep_ids()
    {
        var country = await Admin.NewCountry();
        var id = await Admin.AreaId(country, "A");
        var body =
            $$"""{"adminAreaGeoJson": {{Collection(AdminArea(2, "A", "P", Square(10, 10), "Renamed"), AdminArea(2, "D", "P", Square(13, 10)))}} }""";

        (await Admin.Post($"/api/admin-areas/{country}/2", body, 202)).Json.ShouldMatch("{'upserted': 2, 'untouched': 2}");
        (await Admin.Post($"/api/admin-areas/{country}/2?reset=true", body, 202)).Json.ShouldMatch("{'upserted': 2, 'deleted': 4}");
        (await Admin.Send("DELETE", $"/api/admin-areas/{country}/2", new { placeCodes = new[] { "D" } })).Expect(202);

        (await Admin.Get($"/api/admin-areas/{country}/2")).Properties().ShouldMatch("[{'adm2_en': 'Renamed'}]");
        Assert.That(await Admin.AreaId(country, "A"), Is.EqualTo(id).And.GreaterThanOrEqualTo(1_000_000_000_000));
        (await Admin.Send("DELETE", $"/api/admin-areas/{country}/3")).Expect(202).Json.ShouldMatch("{'deleted': 3}");
    }

    [Test]
    public async Task No_set_up_call_can_make_a_warning_vanish()
    {
        var country = await Admin.NewCountry();
        await new Pipeline(Admin, country).SendA("S1", "3-day", 1, ("A", 5));
        await Admin.SetState(await Admin.AreaId(country, "B1"), 2);

        (await Admin.Send("DELETE", $"/api/admin-areas/{country}/2")).ExpectRefusal(403, "open event");
        (
            await Admin.Send("POST", $"/api/admin-areas/geojson/{country}/3", Collection(AdminArea(3, "A1", "A", Square(10, 10))))
        ).ExpectRefusal(403, "B1");
        (await Admin.Send("POST", "/api/country", new { countries = new[] { new { countryCodeISO3 = country } } })).ExpectRefusal(
            409,
            "open floods events"
        );

        Assert.That((await Admin.Get($"/api/admin-areas/raw/{country}")).AsArray(), Has.Count.EqualTo(7));
    }

    [Test]
    public async Task Static_indicators_come_by_CSV_or_JSON_and_replace_their_level()
    {
        var country = await Admin.NewCountry();
        var pipeline = await Admin.NewUser("pipeline", country);

        (
            await Admin.Upload(
                "/api/admin-area-data/upload/csv",
                $"adminLevel,placeCode,indicator,value,countryCodeISO3\n2,A,populationTotal,1200.5,{country}\n2,B,populationTotal,,{country}"
            )
        ).Expect(201);
        await Admin.Post($"/api/admin-area-data/{country}/2/ipc", new[] { new { placeCode = "A", amount = 1 } });
        await pipeline.Post(
            "/api/admin-area-data/upload/json",
            new
            {
                countryCodeISO3 = country,
                disasterType = "x",
                adminLevel = 2,
                indicator = "ipc",
                dataPlaceCode = new[] { new { placeCode = "C", amount = 3 } },
            }
        );

        (await pipeline.Get($"/api/admin-area-data/{country}/2/populationTotal/")).ShouldMatch(
            "[{'placeCode': 'A', 'value': 1200.5}, {'placeCode': 'B', 'value': null}]"
        );
        (await pipeline.Get($"/api/admin-area-data/{country}/2/ipc")).ShouldMatch("[{'placeCode': 'C', 'value': 3}]");
    }

    [Test]
    public async Task A_point_file_with_bad_rows_names_them_and_changes_nothing()
    {
        var country = await Admin.NewCountry();

        var reply = await Admin.Upload(
            $"/api/point-data/upload-csv/glofas_stations/{country}",
            "stationCode,lat,lon\nS9,10,10\n,10,10\nS7,north,10"
        );

        reply.Expect(400).Json.ShouldMatch("[{'lineNumber': 2, 'validationError': 'stationCode is blank'}, {'lineNumber': 3}]");
        (await Admin.Get($"/api/point-data/glofas_stations/{country}?disasterType=flood"))
            .Properties()
            .ShouldMatch("[{'stationCode': 'S1', 'fid': 'S1', 'dynamicData': null}, {'stationCode': 'S2'}]");
        (await Admin.Send("GET", $"/api/point-data/castles/{country}")).Expect(404);
    }

    [Test]
    public async Task Region_areas_keep_their_ids_take_mapped_names_and_load_all_or_nothing()
    {
        var (region, other) = (await Admin.NewRegion(2), await Admin.NewRegion(1));
        var path = $"/v1/regions/{region.Code}/areas";
        object Block(object? id, string code) =>
            Feature(
                new
                {
                    ID = id,
                    CODE = code,
                    NAME = "Mapped",
                    attributes = new { district_id = 7 },
                },
                Square(106, -6, 0.01)
            );
        (string, string)[] names = [("area_id", "ID"), ("geom_id", "CODE"), ("area_name", "NAME")];

        (await Admin.Upload(path, Collection(Block(77, "x"), Block(other.Ids[0], "y")), names)).ExpectRefusal(409, "another region");
        (await Admin.Upload(path, Collection(Block(77, "x"), Block(77, "y")), names)).ExpectRefusal(400, "twice");
        (await Admin.Upload(path, Collection(Block(77, "x")), ("area_id", "IDENT"))).ExpectRefusal(400, "IDENT");
        (await Admin.Upload("/v1/regions/NOWHERE/areas", Collection(Block(77, "x")), names)).Expect(404);
        (await Admin.Upload(path, Collection(Block(region.Ids[0], "007"), Block(null, "008")), names))
            .Expect(200)
            .Json.ShouldMatch("{'created': 1, 'updated': 1, 'warnings': []}");

        var areas = (await Anybody.Get($"/floods?admin={region.Code}&geoformat=geojson"))["result"].Properties();
        areas.ShouldMatch(
            $"[{{'area_id': '{region.Ids[0]}', 'geom_id': '007', 'area_name': 'Mapped', 'attributes': {{'district_id': 7}}}}, {{'attributes': null}}, {{'geom_id': '008'}}]"
        );
        Assert.That(areas[2]!["area_id"]!.ToString(), Has.Length.EqualTo(13));
    }

    [Test]
    public async Task Our_own_routes_refuse_with_problem_details()
    {
        var reply = await Admin.Send(
            "PUT",
            "/v1/regions/XX",
            new
            {
                name = "X",
                countryCodeISO3 = "IDN",
                timeZone = "Mars/Olympus",
            }
        );

        Assert.That(reply.Headers["Content-Type"], Does.StartWith("application/problem+json"));
        reply.Json.ShouldMatch(
            "{'status': 400, 'title': 'Bad Request', 'errors': {'timeZone': ['timeZone must be an IANA name such as Asia/Jakarta']}}"
        );
    }
}
