using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Weather;

[TestFixtureSource(typeof(Samples), nameof(Samples.Folder))]
public class SampleDistrictTests(string samples)
{
    /// <summary>The warnings are synthetic: one for each real district, whose outline comes from the real boundary layer.</summary>
    [Test]
    public async Task The_three_boxes_meet_the_right_districts()
    {
        var boundaries = await File.ReadAllBytesAsync(Path.Combine(samples, "dwd", "wfs-warngebiete-kreise.json"));
        var warnings = World.Collection(
            JsonNode
                .Parse(boundaries)
                .Properties()
                .Items()
                .Select(cell => new
                {
                    properties = new
                    {
                        GC_WARNCELLID = cell["WARNCELLID"],
                        AREADESC = cell["NAME"],
                        EVENT = "FROST",
                    },
                })
        );
        await using var agency = new Listener();
        agency.Serve("/ows", http =>
            http.Response.Body.WriteAsync(
                    http.Request.Query.ContainsKey("typeName") ? boundaries : System.Text.Encoding.UTF8.GetBytes(warnings)
                )
                .AsTask()
        );
        await using var database = TestDatabase.Create();
        await using var server = await TestServer.StartAsync(
            database,
            null,
            "--Sources:dwd:Kind=dwd-wfs",
            $"--Sources:dwd:Url={agency.Url}/ows"
        );
        await World.Until(async () => (await server.Admin.Send("GET", "/weather")).Status == 200, "the layer is polled");
        async Task<IEnumerable<string>> Districts(string query) =>
            (await server.Admin.Get($"/weather?{query}")).Items().Select(feature => feature["properties"]!["AREADESC"]!.ToString());

        Assert.That(await Districts(""), Has.Exactly(402).Items);
        Assert.That(await Districts("bbox=48.06,10.45,48.03,10.50"), Is.EqualTo(["Kreis Unterallgäu"]));
        Assert.That(await Districts("bbox=50.75,7.08,50.72,7.12"), Is.EqualTo(["Bundesstadt Bonn"]));
        Assert.That(await Districts("bbox=48.22,10.08,48.20,10.11"), Is.EquivalentTo(["Kreis Neu-Ulm", "Alb-Donau-Kreis und Stadt Ulm"]));
        (await server.Admin.Get("/weather?bbox=48.06,10.45,48.03,10.50")).ShouldMatch("[{'bbox': [10.077, 47.8201, 10.7074, 48.2296]}]");
    }
}
