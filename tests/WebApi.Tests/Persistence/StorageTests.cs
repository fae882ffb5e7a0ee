using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Rasters;
using Microsoft.EntityFrameworkCore;
using static FloodPlatform.WebApi.Tests.Support.World;

namespace FloodPlatform.WebApi.Tests.Persistence;

public class StorageTests(DatabaseKind kind) : ServerFixture(kind)
{
    protected override string[] Settings => ["--Retention:Days=10"];

    [Test]
    public async Task Points_and_boxes_find_areas_by_their_true_and_current_outline()
    {
        var region = await Admin.NewRegion(2);
        var holed = new { type = "Polygon", coordinates = new[] { Ring(50, 50, 3), Ring(51, 51, 1) } };
        (
            await Admin.Upload(
                $"/v1/regions/{region.Code}/areas",
                Collection(
                    Feature(new { area_id = region.Ids[0], geom_id = "ring" }, holed),
                    Feature(new { area_id = region.Ids[1], geom_id = "next" }, Square(53, 50))
                )
            )
        ).Expect(200);
        async Task<string[]> Found(string query) => (await Anybody.Get($"/v1/areas?{query}"))["items"].Column("placeCode");

        Assert.That(await Found("lat=50.5&lon=50.5"), Is.EqualTo(["ring"]));
        Assert.That(await Found("lat=51.5&lon=51.5"), Is.Empty);
        Assert.That(await Found("bbox=51.2,51.2,51.8,51.8"), Is.Empty);
        Assert.That(await Found("lat=50.5&lon=53"), Is.EqualTo(["ring", "next"]));
        Assert.That(await Found($"bbox=40,40,60,60&cursor={region.Ids[0]}"), Is.EqualTo(["next"]));
        (await Anybody.Send("GET", "/v1/areas?bbox=60,40,40,60")).ExpectRefusal(400, "bbox");
    }

    [Test]
    public async Task Names_and_codes_compare_exactly()
    {
        var pipeline = new Pipeline(Admin, await Admin.NewCountry());

        foreach (var name in new[] { "Río", "río", "Rio", "Río " })
        {
            await pipeline.SendA(name, "3-day", 1, ("A", 1), ("b", 1));
        }

        Assert.That((await pipeline.Events()).Column("eventName"), Is.EquivalentTo(["Río", "río", "Rio", "Río "]));
        (await pipeline.Areas(2, "?eventName=R%C3%ADo")).ShouldMatch("[{'placeCode': 'A', 'eventName': 'Río'}]");
    }

    [Test]
    public async Task Retention_prunes_old_layers_and_rasters_but_no_event_and_not_the_current_period()
    {
        var pipeline = new Pipeline(Admin, await Admin.NewCountry()) { Date = Clock.Time };
        for (var day = 0; day < 3; day++)
        {
            await pipeline.SendA($"S{day}", "3-day", 1, ("A", 1));
            await pipeline.Raster("3-day", Tiffs.Filled(1, 10));
            await pipeline.Finish();
            pipeline.Wait(days: 1);
        }

        var code = TextValue.Parse<CountryCode>(pipeline.Country);
        Task<int> Layers() => Database.Query(context => context.Set<Layer>().CountAsync(layer => layer.Country == code));
        Clock.Time = Clock.Time.AddDays(11);
        await Until(async () => await Layers() == 4, "the first day is pruned");
        Clock.Time = Clock.Time.AddDays(30);
        await Until(async () => await Layers() == 2, "the second day is pruned");

        Assert.That(await Database.Query(context => context.Set<FileChunk>().CountAsync()), Is.EqualTo(1));
        Assert.That((await pipeline.Log()).Column("eventName"), Is.EqualTo(["S2", "S1", "S0"]));
        (await pipeline.GetRaster("3-day")).Expect(200);
    }
}
