using static System.FormattableString;

namespace FloodPlatform.WebApi.Tests.Assets;

public class LineTests(DatabaseKind kind) : ServerFixture(kind)
{
    private const string Roads =
        "wkt,fid,highway\n\"LINESTRING(10 10, 11 11)\",1,primary\n\"MULTILINESTRING Z((12 10 5, 12.5 10 5))\",2.0,track\n\"LINESTRING(10 12, 11 12)\",,\n";

    [Test]
    public async Task Exposure_replaces_its_lead_time_s_whole_set_and_lasts_one_period()
    {
        var flash = await WithLines("roads", Roads);
        await flash.SendA("West", "3-hour", 1, ("A", 1));

        Assert.That((await Expose(flash, "roads", "3-hour", "1", "77", "x")).Text, Does.Contain("77, x"));
        await Expose(flash, "roads", "14-hour", "1", 2);

        (await Lines(flash, "roads", "leadTime=3-hour")).ShouldMatch(
            "[{'referenceId': 1, 'exposed': true, 'leadTime': '3-hour', 'highway': 'primary'}, {'referenceId': 2, 'exposed': false}, {'referenceId': null}]"
        );
        (await Lines(flash, "roads", "exposed=true")).ShouldMatch("[{'leadTime': '3-hour'}, {'leadTime': '12-hour'}]");
        (await Lines(flash, "roads", "bbox=10,10.6,10.4,11")).ShouldMatch("[]");
        (await Lines(flash, "roads", "bbox=10.4,9,13,11&exposed=false&leadTime=3-hour")).ShouldMatch("[{'referenceId': 2}]");
        await Expose(flash, "roads", "3-hour");
        (await Lines(flash, "roads", "leadTime=3-hour&exposed=true")).ShouldMatch("[]");
        flash.Wait(hours: 6);
        await flash.AllClear("1-hour");
        (await Lines(flash, "roads", "exposed=true")).ShouldMatch("[]");
    }

    [Test]
    public async Task More_buildings_than_fit_one_batch_page_or_statement_load_and_a_bad_last_row_changes_nothing()
    {
        var rows =
            "wkt,fid\n"
            + string.Concat(
                Enumerable
                    .Range(1, 5500)
                    .Select(fid => Invariant($"\"POLYGON(({10 + (fid / 1e4)} 10, 11 10, 11 11, {10 + (fid / 1e4)} 10))\",{fid}\n"))
            );
        var flash = await WithLines("buildings", rows);
        var upload = $"/api/lines-data/upload-csv/buildings/{flash.Country}";

        await Expose(flash, "buildings", "3-hour", [.. Enumerable.Range(1, 2500).Select(fid => Invariant($"{fid * 2}"))]);
        (await Admin.Upload(upload, rows + "POLYGON(oops),9\n")).Expect(400).Json.ShouldMatch("[{'lineNumber': 5501}]");

        Assert.That((await Lines(flash, "buildings", "")).Column("referenceId"), Has.Length.EqualTo(5500).And.Unique);
        Assert.That((await Lines(flash, "buildings", "exposed=true")).AsArray(), Has.Count.EqualTo(2500));
        (await Admin.Upload(upload, "wkt,fid\nPOINT(10 10),4\n")).Expect(201);
        (await Lines(flash, "buildings", "")).ShouldMatch("[{'referenceId': 4, 'exposed': true}]");
    }

    private static Task<Reply> Expose(Pipeline flash, string category, string leadTime, params object[] exposedFids) =>
        flash.Api.Post(
            "/api/lines-data/exposure-status",
            flash.Body(
                new
                {
                    linesDataCategory = category,
                    leadTime,
                    exposedFids,
                }
            )
        );

    private static async Task<System.Text.Json.Nodes.JsonNode> Lines(Pipeline flash, string category, string query) =>
        (await flash.Api.Get($"/api/lines-data/{category}/{flash.Country}?{query}")).Properties();

    private async Task<Pipeline> WithLines(string category, string csv)
    {
        var flash = new Pipeline(Admin, await Admin.NewCountry(), "flash-floods");
        (await Admin.Upload($"/api/lines-data/upload-csv/{category}/{flash.Country}", csv)).Expect(201);
        return flash;
    }
}
