using System.IO.Compression;
using System.Text;

namespace FloodPlatform.WebApi.Tests.Floods;

public class FloodStateTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task A_write_shows_at_once_in_every_format_and_in_the_audit_log()
    {
        var (region, id) = await RegionAndFirstId();
        var operatorApi = await Admin.NewUser(World.UserBody("operator", "IDN").With(new { email = "room@example.org" }));
        await Anybody.Get($"/floods?admin={region}");

        (await operatorApi.Put($"/floods/{id}?username=Night shift", new { state = "3" })).Json.ShouldMatch(
            $"{{'localAreaId': {id}, 'state': 3, 'updated': true}}"
        );

        var properties = $"{{'area_id': '{id}', 'state': 3, 'last_updated': '{Clock.Time.ToIso()}'}}";
        (await Anybody.Get($"/floods?admin={region}"))["result"]!["objects"]!["output"]!
            ["geometries"]
            .ShouldMatch($"[{{'properties': {properties}}}, {{'properties': {{'state': null}}}}, {{}}]");
        (await Anybody.Get($"/FLOODS/?city={region}&geoformat=geojson&minimum_state=3"))["result"]
            .Properties()
            .ShouldMatch($"[{properties}]");
        (await Anybody.Get($"/floods/states?admin={region}")).ShouldMatch($"{{'statusCode': 200, 'result': [{properties}]}}");
        await operatorApi.ClearState(id);
        (await Anybody.Get($"/floods/states?admin={region}"))["result"].ShouldMatch("[]");
        var newest = await operatorApi.Get($"/v1/areas/{id}/history?limit=1");
        newest["items"].ShouldMatch("[{'state': null, 'user': 'room@example.org', 'claimedName': null}]");
        (await operatorApi.Get($"/v1/areas/{id}/history?cursor={newest["nextCursor"]}")).ShouldMatch(
            "{'items': [{'state': 3, 'claimedName': 'Night shift'}], 'nextCursor': null}"
        );
    }

    [Test]
    public async Task Writes_check_syntax_then_the_token_then_role_country_and_fields()
    {
        var (region, id) = await RegionAndFirstId();
        var path = $"/floods/{id}";

        (await Anybody.Send("PUT", path, "{broken")).Json.ShouldMatch("{'statusCode': 400}");
        (await Anybody.Send("PUT", path, new { state = 9 })).Json.ShouldMatch(
            "{'status': 401, 'code': 'credentials_required', 'name': 'UnauthorizedError'}"
        );
        (await Anybody.Send("DELETE", path, null, ("Authorization", "Basic abc"))).Json.ShouldMatch("{'code': 'credentials_bad_format'}");
        (await (await Admin.NewUser("pipeline", "IDN")).Send("PUT", path, new { state = 2 })).Expect(403);
        (await (await Admin.NewUser("operator", "PHL")).Send("PUT", path, new { state = 2 })).Expect(403);
        (await Admin.Send("PUT", path, new StringContent("""{"state":2}"""))).Json.ShouldMatch(
            "{'validation': {'source': 'body', 'keys': ['state']}}"
        );
        (await Admin.Send("PUT", path, "[2]")).Json.ShouldMatch("{'validation': {'source': 'body', 'keys': ['state']}}");
        (await Admin.Send("PUT", path + "?username=", new { state = 2 })).Json.ShouldMatch(
            "{'validation': {'source': 'query', 'keys': ['username']}}"
        );
        (await Admin.Send("PUT", "/floods/x", new { state = 2 })).Json.ShouldMatch(
            "{'validation': {'source': 'params', 'keys': ['localAreaId']}}"
        );
        (await Admin.Send("PUT", path, new { state = 2, pad = new string('x', 110_000) })).Expect(413);
        (await Admin.Send("DELETE", "/floods/999")).Json.ShouldMatch("{'statusCode': 404}");
        (await Admin.Send("GET", path)).Expect(404).Json.ShouldMatch($"{{'message': 'URL not found', 'url': '{path}'}}");

        (await Anybody.Get($"/floods/states?admin={region}"))["result"].ShouldMatch("[]");
        (await Admin.Get($"/v1/areas/{id}/history"))["items"].ShouldMatch("[]");
    }

    [TestCase("/floods?admin=", "admin")]
    [TestCase("/floods?admin=jbd&admin=jbd", "admin")]
    [TestCase("/floods?Admin=jbd", "Admin")]
    [TestCase("/floods?admin=id-jk", "admin")]
    [TestCase("/floods?minimum_state=01", "minimum_state")]
    [TestCase("/floods/states?geoformat=geojson", "geoformat")]
    [TestCase("/floods/archive?start=2020-01-01&end=2020-01-02T00:00:00Z", "start")]
    [TestCase("/floods/archive?start=2020-01-01T00:00:00Z&end=2020-01-02T00:00:00.5Z", "end")]
    [TestCase("/floods/timeseries?start=2020-01-01T00:00:00Z&end=2020-08-05T00:00:01Z", "end")]
    [TestCase("/cities/bounds?admin=jbd&lat=x&long=1", "lat")]
    public async Task A_bad_query_is_refused_by_key(string path, string key) =>
        (await Anybody.Send("GET", path))
            .Expect(400)
            .Json.ShouldMatch($"{{'error': 'Bad Request', 'validation': {{'source': 'query', 'keys': ['{key}']}}}}");

    [Test]
    public async Task Answers_are_conditional_compressible_and_open_to_any_origin()
    {
        var region = await Admin.NewRegion(20);
        var path = $"/floods?admin={region.Code}";
        var plain = await Anybody.Send("GET", path, null, ("Authorization", "Bearer null"));

        var zipped = await Anybody.Send("GET", path, null, ("Accept-Encoding", "br, gzip"));
        var head = await Anybody.Send("HEAD", path);
        (await Anybody.Send("GET", path, null, ("If-None-Match", plain.Headers["ETag"]))).Expect(304);
        await Admin.SetState(region.Ids[0], 1);
        (await Anybody.Send("GET", path, null, ("If-None-Match", plain.Headers["ETag"]))).Expect(200);

        Assert.That(
            new StreamReader(new GZipStream(new MemoryStream(zipped.Bytes), CompressionMode.Decompress), Encoding.UTF8).ReadToEnd(),
            Is.EqualTo(plain.Text)
        );
        Assert.That((head.Status, head.Bytes.Length, head.Headers["ETag"]), Is.EqualTo((200, 0, plain.Headers["ETag"])));
        Assert.That(
            new[] { "Content-Type", "Cache-Control", "Access-Control-Allow-Origin", "Access-Control-Expose-Headers" }.Select(name =>
                head.Headers[name]
            ),
            Is.EqualTo(["application/json; charset=utf-8", "no-cache", "*", "Link"])
        );
    }

    [Test]
    public async Task No_read_is_stale_while_others_read_and_write()
    {
        var region = await Admin.NewRegion(4);

        await Task.WhenAll(
            region.Ids.Select(async id =>
            {
                for (var round = 0; round < 30; round++)
                {
                    await Admin.SetState(id, (round % 4) + 1);
                    var states = (await Anybody.Get($"/floods/states?admin={region.Code}"))["result"];
                    Assert.That(
                        (int)states.Items().Single(row => row["area_id"]!.ToString() == $"{id}")["state"]!,
                        Is.EqualTo((round % 4) + 1)
                    );
                }
            })
        );
    }

    [Test]
    public async Task Admin_areas_can_be_flooded_and_are_listed_everywhere_only_then()
    {
        var country = await Admin.NewCountry();
        var id = await Admin.AreaId(country, "B");

        await Admin.SetState(id, 4);

        Assert.That(
            (await Anybody.Get($"/floods?admin={country}&geoformat=geojson"))["result"].Properties().Column("geom_id"),
            Is.EqualTo(["A1", "A2", "B1"])
        );
        (await Anybody.Get($"/floods?admin={country}&level=2&minimum_state=1&geoformat=geojson"))["result"]
            .Properties()
            .ShouldMatch("[{'geom_id': 'B', 'parent_name': 'Name of P', 'state': 4}]");
        var everywhere = (await Anybody.Get("/floods?geoformat=geojson"))["result"].Properties().Column("area_id");
        Assert.That(everywhere, Does.Contain($"{id}").And.Not.Contain($"{id - 1}"));
    }

    [Test]
    public async Task The_archive_and_the_time_series_follow_the_log()
    {
        var region = await Admin.NewRegion();
        var day = Clock.Time.AddDays(1).CutTo(TimeSpan.FromDays(1));
        foreach (var (hour, area, state) in new[] { (0.5, 0, 2), (2, 1, 1), (2.5, 1, 4), (3, 1, 0), (3.25, 2, 3), (3.5, 2, 0) })
        {
            Clock.Time = day.AddHours(hour);
            await (state == 0 ? Admin.ClearState(region.Ids[area]) : Admin.SetState(region.Ids[area], state));
        }

        var window = FormattableString.Invariant(
            $"admin={region.Code}&start={day:yyyy-MM-dd}T08:30:00%2B0700&end={day:yyyy-MM-dd}T03:15:00Z"
        );

        (await Anybody.Get($"/floods/archive?{window}"))["result"]
            .ShouldMatch(
                $"[{{'last_updated': '{day.AddHours(0.5).ToIso()}', 'max_state': 2}}, {{'last_updated': '{day.AddHours(2.5).ToIso()}', 'max_state': 4}}]"
            );
        (await Anybody.Get($"/floods/timeseries?{window}"))["result"]
            .ShouldMatch($"[{{'ts': '{day.AddHours(1).ToIso()}', 'count': '1'}}, {{'count': '2'}}, {{'count': '1'}}]");
    }

    [Test]
    public async Task Cities_are_the_boxes_around_their_areas()
    {
        var region = await Admin.NewRegion(2);

        var city = (await Anybody.Get("/cities?geoformat=geojson"))["result"]!
            ["features"]
            .Items()
            .Single(feature => (string?)feature["properties"]!["code"] == region.Code);

        city["geometry"].ShouldMatch("{'type': 'Polygon', 'coordinates': [[[106,-6],[106,-5.99],[106.02,-5.99],[106.02,-6],[106,-6]]]}");
        (await Anybody.Get($"/cities/bounds?admin={region.Code}&lat=-5.995&long=106.01"))["result"]
            .ShouldMatch($"{{'pointInCity': true, 'cityName': 'Region {region.Code}'}}");
        (await Anybody.Get($"/cities/bounds?admin={region.Code}&lat=0&long=106.01"))["result"].ShouldMatch("{'pointInCity': false}");
    }

    [Test]
    public async Task A_gauge_is_one_feature_with_its_last_twelve_hours()
    {
        var region = await Admin.NewRegion(1);
        object Reading(int hoursAgo, int depth) =>
            new
            {
                region = region.Code,
                gaugeId = "G1",
                name = "Sluice",
                lat = -6,
                lon = 106,
                measuredAt = Clock.Time.AddHours(-hoursAgo),
                depth,
                warningLevel = 2,
                warningName = "Alert",
            };
        var sender = await Admin.NewUser("pipeline", "IDN");

        await sender.Post("/v1/gauges/readings", new { readings = new[] { Reading(1, 90), Reading(13, 10), Reading(2, 80) } });
        await sender.Post("/v1/gauges/readings", new { readings = new[] { Reading(1, 95) } });

        var gauges = (await Anybody.Get($"/floodgauges?admin={region.Code}&geoformat=geojson"))["result"].Properties();
        gauges.ShouldMatch(
            "[{'gaugeid': 'G1', 'gaugenameid': 'Sluice', 'observations': [{'f2': 80, 'f3': 2, 'f4': 'Alert'}, {'f2': 95}]}]"
        );
        (await Anybody.Get($"/floodgauges/{gauges[0]!["pkey"]}"))["result"]!["objects"]!["output"]!
            ["geometries"]
            .ShouldMatch("[{'type': 'Point', 'coordinates': [0, 0]}]");
        (await Anybody.Send("GET", "/floodgauges/9999"))
            .Expect(404)
            .Json.ShouldMatch("{'statusCode': 404, 'found': false, 'result': null}");
        Clock.Time = Clock.Time.AddHours(12);
        (await Anybody.Get($"/floodgauges?admin={region.Code}&geoformat=geojson"))["result"].Properties().ShouldMatch("[]");
    }

    private async Task<(string Code, long Id)> RegionAndFirstId() =>
        await Admin.NewRegion() is var region ? (region.Code, region.Ids[0]) : default;
}
