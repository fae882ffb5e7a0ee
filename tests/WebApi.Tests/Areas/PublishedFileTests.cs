using System.Text.Json.Nodes;
using static FloodPlatform.WebApi.Tests.Support.World;

namespace FloodPlatform.WebApi.Tests.Areas;

public class PublishedFileTests(DatabaseKind kind) : ServerFixture(kind)
{
    [TestCase("{'adm3_pcode': 'B2', 'adm3_name': 'Quay', 'adm2_pcode': 'B'}", TestName = "HDX")]
    [TestCase("{'admin3Pcod': 'B2', 'admin3Name': 'Quay', 'admin2Pcod': 'B'}", TestName = "HDX in a Shapefile")]
    [TestCase("{'GID_3': 'B2', 'NAME_3': 'Quay', 'GID_2': 'B', 'NAME_2': 'Name of B'}", TestName = "GADM")]
    [TestCase("{'shapeID': 'B2', 'shapeName': 'Quay', 'shapeISO': ''}", TestName = "geoBoundaries, which names no parent")]
    public async Task The_usual_properties_are_recognised_for_admin_areas_and_for_regions(string properties)
    {
        var (country, region) = (await Admin.NewCountry(), await Admin.NewRegion(1));

        (await Admin.Upload($"/v1/countries/{country}/areas/3?replace=true", File(properties))).Expect(200);
        (await Admin.Upload($"/v1/regions/{region.Code}/areas", File(properties))).Expect(200);

        (await Admin.Get($"/api/admin-areas/{country}/3"))
            .Properties()
            .ShouldMatch("[{'adm3_pcode': 'B2', 'adm3_en': 'Quay', 'adm2_pcode': 'B', 'adm2_en': 'Name of B'}]");
        (await Admin.Get($"/floods?admin={region.Code}&geoformat=geojson"))["result"]
            .Properties()[1]
            .ShouldMatch("{'geom_id': 'B2', 'area_name': 'Quay'}");
    }

    [Test]
    public async Task Other_properties_are_listed_and_can_be_mapped()
    {
        var country = await Admin.NewCountry();
        var (route, file) = ($"/v1/countries/{country}/areas/3?replace=true", File("{'KODE': 3171.0, 'NAMA': 'Quay', 'INDUK': 'C'}"));

        (await Admin.Upload(route, file)).ExpectRefusal(400, "name the property with code; the file has KODE, NAMA, INDUK");
        (await Admin.Upload(route, file, ("code", "kode"), ("name", "nam"))).ExpectRefusal(400, "No feature has the property nam");
        (await Admin.Upload(route, file, ("code", "kode"), ("name", "nama"), ("parent", "induk"))).Expect(200);

        (await Admin.Get($"/api/admin-areas/{country}/3"))
            .Properties()
            .ShouldMatch("[{'adm3_pcode': '3171', 'adm3_en': 'Quay', 'adm2_pcode': 'C'}]");
    }

    [Test]
    public async Task Attributes_that_no_answer_could_hold_are_refused()
    {
        var route = $"/v1/regions/{(await Admin.NewRegion(1)).Code}/areas";

        foreach (var value in new[] { new string('[', 40) + new string(']', 40), "\"\\ud800\"" })
        {
            (
                await Admin.Upload(route, Collection(Feature(new { geom_id = "1", attributes = $$"""{"a": {{value}}}""" }, Square(1, 1))))
            ).ExpectRefusal(400, "attributes must be");
        }
    }

    [Test]
    public async Task A_spreadsheet_loads_as_a_clean_file_does_and_a_bad_row_is_named_with_its_line()
    {
        var route = $"/api/point-data/upload-csv/glofas_stations/{await Admin.NewCountry()}";
        const string Sheet = "River stations;;;\r\nStation code;Station name;Latitude;Longitude\r\n007;Upper;10,5;10,125\r\n";

        (await Admin.Upload(route, Sheet)).Expect(201);
        var refusal = await Admin.Upload(route, Sheet + "\r\n008;Lower;north;10");

        refusal
            .Expect(400)
            .Json.ShouldMatch(
                """[{'lineNumber': 2, 'validationError': 'lat must be a number, not \u0027north\u0027 (line 5 of the file)'}]"""
            );
        (await Admin.Get(route.Replace("upload-csv/", "", StringComparison.Ordinal)))["features"]
            .ShouldMatch("[{'geometry': {'coordinates': [10.125, 10.5]}, 'properties': {'fid': '007', 'stationName': 'Upper'}}]");
    }

    [Test]
    public async Task No_exported_cell_can_run_as_a_formula()
    {
        var pipeline = new Pipeline(Admin, await Admin.NewCountry());
        foreach (var name in new[] { "=1+1", "@A1", "-2", "Upper;+3" })
        {
            await pipeline.SendA(name, "3-day", 1, ("A", 5));
        }

        await pipeline.Finish();

        var rows = (await Admin.Send("GET", $"/v1/events?country={pipeline.Country}&format=csv")).Text.Trim().Split('\n');
        Assert.That(rows.Skip(1).Select(row => row.Split(',')[3]), Is.EquivalentTo(["'=1+1", "'@A1", "'-2", "Upper;'+3"]));
    }

    private static string File(string properties) =>
        Collection(Feature(JsonNode.Parse(properties.Replace('\'', '"'))!, Square(11.5, 10, 0.5)));
}
