using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Rasters;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using NetTopologySuite.Geometries;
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
    public async Task The_database_is_durable_and_searches_by_its_spatial_index()
    {
        Assume.That(Database.Kind, Is.Not.EqualTo(DatabaseKind.SqlServer), "On a small table its planner cannot be made to show this");
        var provider = Server.Services.GetRequiredService<DatabaseProvider>();
        await using var context = provider.CreateContext();
        await using var transaction = await context.Database.BeginTransactionAsync();
        await using var command = provider.Near(context.Set<Area>(), new Envelope(1, 2, 1, 2)).CreateDbCommand();
        command.Transaction = Microsoft.EntityFrameworkCore.Storage.DbContextTransactionExtensions.GetDbTransaction(transaction);
        var isSqlite = Database.Kind == DatabaseKind.Sqlite;
        command.CommandText =
            (
                isSqlite
                    ? "PRAGMA synchronous; PRAGMA journal_mode; EXPLAIN QUERY PLAN "
                    : "SHOW synchronous_commit; SET LOCAL enable_seqscan = off; EXPLAIN "
            ) + command.CommandText;

        var lines = new List<string>();
        await using var reader = await command.ExecuteReaderAsync();
        do
        {
            while (await reader.ReadAsync())
            {
                lines.Add($"{reader[reader.FieldCount - 1]}");
            }
        } while (await reader.NextResultAsync());

        Assert.That(string.Join('|', lines), Does.Match(isSqlite ? @"^2\|wal\|SEARCH .* IX_Areas_West" : @"^on\|.*IX_Areas_Geometry"));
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

    [Test]
    public async Task Queries_on_SQLite_are_also_written_for_SQL_Server()
    {
        await Admin.NewCountry();
        Assume.That(Database.Kind, Is.EqualTo(DatabaseKind.Sqlite));

        Assert.That(SqlServerShadow.Checked, Has.Some.Contain("SELECT TOP(").And.Some.Contain("DELETE FROM [p]"));
    }
}
