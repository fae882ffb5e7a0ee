using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace FloodPlatform.WebApi.Tests.Weather;

public class DwdTests(DatabaseKind kind) : SourceFixture(kind)
{
    private static readonly object Triangle = new
    {
        type = "Polygon",
        coordinates = new[] { new double[][] { [10, 50], [11, 50], [10, 51], [10, 50] } },
    };

    [Test]
    public async Task Weather_is_one_feature_per_district_filtered_by_true_outline_and_by_all_events()
    {
        await Source("dwd-wfs", "/ows");
        (await Anybody.Send("GET", "/weather")).Expect(503);
        await Layer(
            Warning(902, "FROST", geometry: World.Square(12, 50)),
            Warning(101, "WINDBÖEN"),
            Warning(101, "STRENGER FROST", new { SEVERITY = "Severe", HEADLINE = "Leading" }),
            Warning(101, "GEWITTER, HAGEL"),
            Warning(101, "TEST", new { EC_II = "98" }),
            Warning(103, "FROST", new { EXPIRES = Clock.Time.ToIso() }),
            Warning(104, "FROST", new { STATUS = "Test" })
        );
        async Task<string[]> Cells(string query) =>
            [.. (await Anybody.Get($"/weather?{query}")).Items().Select(feature => feature["properties"]!["WARNCELLID"]!.ToString())];

        (await Anybody.Get("/weather")).ShouldMatch(
            """
            [{'type': 'Feature', 'bbox': [10, 50, 11, 51], 'geometry': {'type': 'MultiPolygon'},
              'properties': {'EVENT': ['STRENGER FROST', 'WINDBÖEN', 'GEWITTER, HAGEL'], 'AREADESC': 'Kreis 101', 'URGENCY': 'Immediate', 'SENT': '2031-03-09Z', 'HEADLINE': 'Leading',
                             'PARAMETERNAME': '', 'PARAMETERVALUE': '', 'SOURCE': 'Deutscher Wetterdienst'}},
             {'properties': {'EVENT': ['FROST']}}]
            """
        );
        Assert.That(await Cells("events=frost"), Is.EqualTo(["902"]));
        Assert.That(await Cells("events= windböen ,Strenger Frost"), Is.EqualTo(["101"]));
        Assert.That(await Cells("events=GEWITTER, HAGEL&events=WINDBÖEN"), Is.EqualTo(["101"]));
        Assert.That(await Cells("events=FROST,WINDBÖEN"), Is.Empty);
        Assert.That(await Cells("bbox=51,10.9,50.9,11"), Is.Empty);
        Assert.That(await Cells("bbox=50,11,49,12"), Is.EqualTo(["101", "902"]));
        foreach (var box in new[] { "", "1,2,3", "50,10,51,11", "51,11,50,10", "91,10,50,11", "51,x,50,11" })
        {
            (await Anybody.Send("GET", $"/weather?bbox={box}")).ExpectRefusal(400, "north,west,south,east");
        }

        await Layer();
        Assert.That((await Anybody.Send("GET", "/weather")).Text, Is.EqualTo("[]"));
    }

    [TestCase("<ows:ExceptionReport/>")]
    [TestCase("""{"type": "FeatureCollection", "features": [], "numberMatched": 3}""")]
    [TestCase("""{"type": "FeatureCollection", "features": [{"properties": {"renamed": "FROST"}}]}""")]
    [TestCase("""{"type": "FeatureCollection", "features": [""")]
    public async Task A_reply_that_is_not_a_whole_layer_is_never_read_as_calm(string reply)
    {
        await Source("dwd-wfs", "/ows");
        await Layer(Warning(101, "FROST"));
        Clock.Time = Clock.Time.AddSeconds(100);
        Agency.Serve("/ows", reply);

        Assert.That(await Poll(), Is.Not.Null);

        var answer = await Anybody.Send("GET", "/weather");
        Assert.That(
            (answer.Json.AsArray().Count, answer.Headers["X-Data-Age"], answer.Headers["X-Data-Stale"]),
            Is.EqualTo((1, "100", "true"))
        );
    }

    [Test]
    public async Task A_warning_without_geometry_takes_it_from_the_boundary_layer()
    {
        var (warnings, boundaries) = (
            World.Collection(Warning(101, "FROST").With(new { geometry = (object?)null })),
            World.Collection(World.Feature(new { WARNCELLID = 101 }, Triangle))
        );
        Agency.Serve("/ows", http =>
            http.Response.WriteAsync(http.Request.Query["typeName"] == "dwd:Warngebiete_Kreise" ? boundaries : warnings)
        );
        await Source("dwd-wfs", "/ows?typeName=dwd:Warnungen_Landkreise");

        await Poll();
        await Poll();

        (await Anybody.Get("/weather?bbox=50.2,10.1,50.1,10.2")).ShouldMatch("[{'geometry': {'type': 'MultiPolygon'}}]");
        Assert.That(Agency.Requests(), Has.Count.EqualTo(3));
    }

    [Test]
    public async Task A_snapshot_ends_what_it_lacks_but_only_when_all_of_it_could_be_read()
    {
        await Source("dwd-cap", "/all.zip");
        async Task<(bool Failed, string Listed)> After(byte[] zip)
        {
            Agency.Serve("/all.zip", zip);
            return (await Poll() is not null, string.Concat(await Identifiers()));
        }

        Assert.That(await After(Cap.Zip(Message("a"), Message("b"))), Is.EqualTo((false, "ab")));
        Assert.That(await After(Cap.Zip(Message("c"), "<alert")), Is.EqualTo((true, "abc")));
        Assert.That(await After(Cap.Zip(Message("c"))[..^30]), Is.EqualTo((true, "abc")));
        Assert.That(await After(Cap.Zip(new string(' ', 17 << 20))), Is.EqualTo((true, "abc")));
        Assert.That(await After(Cap.Zip(Message("c"))), Is.EqualTo((false, "c")));
        Assert.That(await After(Cap.Zip()), Is.EqualTo((false, "")));
        Assert.That(await After(Cap.Zip(Message("a"))), Is.EqualTo((false, "a")));
    }

    private object Warning(int cell, string name, object? more = null, object? geometry = null) =>
        World.Feature(
            new
            {
                GC_WARNCELLID = cell,
                AREADESC = $"Kreis {cell}",
                EVENT = name,
                SEVERITY = "Minor",
                URGENCY = "Immediate",
                SENT = "2031-03-09Z",
                EXPIRES = Clock.Time.AddHours(5).ToIso(),
            }.With(more ?? new { }),
            geometry ?? Triangle
        );

    private async Task Layer(params object[] features)
    {
        Agency.Serve(
            "/ows",
            JsonSerializer.Serialize(
                new
                {
                    type = "FeatureCollection",
                    features,
                    totalFeatures = features.Length,
                }
            )
        );
        Assert.That(await Poll(), Is.Null);
    }
}
