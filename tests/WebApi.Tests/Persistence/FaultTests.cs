using System.Collections.Concurrent;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Identity;
using Microsoft.EntityFrameworkCore;

namespace FloodPlatform.WebApi.Tests.Persistence;

[TestFixture(DatabaseKind.Sqlite)]
[TestFixture(DatabaseKind.PostgreSql)]
public class FaultTests(DatabaseKind kind)
{
    [Test]
    public async Task Two_instances_started_at_once_migrate_once_and_share_one_admin_and_key()
    {
        await using var database = TestDatabase.Create(kind);
        using var first = new RunningProgram(TestServer.Settings(database));
        using var second = new RunningProgram(TestServer.Settings(database));

        var admin = await first.AdminAsync();
        await (await second.ListeningAsync() with { Token = admin.Token }).Get("/v1/users");

        Assert.That(await database.Query(context => context.Set<User>().CountAsync()), Is.EqualTo(1));
        Assert.That(await database.Query(context => context.Database.GetAppliedMigrationsAsync()), Has.Exactly(1).Items);
    }

    [Test]
    public async Task Twenty_kills_under_load_lose_no_acknowledged_write_and_leave_no_upload_half_applied()
    {
        await using var database = TestDatabase.Create(kind);
        await using var witness = await TestServer.StartAsync(database);
        var (region, country) = (await witness.Admin.NewRegion(), await witness.Admin.NewCountry());
        var (acknowledged, random) = (new ConcurrentBag<string>(), new Random(2031));
        var (sent, confirmed) = (0, 0);

        for (var round = 0; round < 20; round++)
        {
            Task[] load;
            using (var program = new RunningProgram(TestServer.Settings(database)))
            {
                var api = witness.Admin with { Root = (await program.ListeningAsync()).Root };
                var (writesBefore, uploadsBefore) = (acknowledged.Count, confirmed);
                load = [.. region.Ids.Select(id => UntilKilled(() => Put(api, id))), UntilKilled(() => Upload(api))];
                await World.Until(
                    () => Task.FromResult(acknowledged.Count > writesBefore + 3 && confirmed > uploadsBefore),
                    "writes are flowing"
                );
                await Task.Delay(random.Next(100));
            }

            await Task.WhenAll(load);

            // One call writes a layer, an event and its areas. A query that was never asked before cannot come from the cache.
            var (pipeline, unseenQuery) = (new Pipeline(witness.Admin, country), $"?eventName=S1&eventName={round}");
            var shown = (await pipeline.Layer("alert_threshold", unseenQuery)).Column("value");
            Assert.That(
                (await pipeline.Areas(2, unseenQuery)).Column("triggerValue"),
                Is.EqualTo(shown).And.Length.EqualTo(3).And.All.EqualTo(shown[0])
            );
            Assert.That(
                Math.Round(double.Parse(shown[0], System.Globalization.CultureInfo.InvariantCulture) * 65_536),
                Is.InRange(confirmed, sent)
            );
        }

        var logged = await database.Query(context => context.Set<FloodReport>().Select(report => report.ClaimedName).ToListAsync());
        Assert.That(acknowledged.Except(logged), Is.Empty);

        async Task Put(Api api, long id)
        {
            var name = Guid.NewGuid().ToString();
            await api.Put($"/floods/{id}?username={name}", new { state = 2 });
            acknowledged.Add(name);
        }

        async Task Upload(Api api)
        {
            var value = ++sent / 65_536d;
            await new Pipeline(api, country).Exposure("S1", "3-day", "alert_threshold", [("A", value), ("B", value), ("C", value)]);
            confirmed = sent;
        }
    }

    [Test]
    public async Task A_full_disk_gives_a_clear_error_and_damages_nothing()
    {
        await using var storage = new FaultyStorage(kind);
        using var program = new RunningProgram(TestServer.Settings(storage.Database));
        var admin = await program.AdminAsync();
        var pipeline = new Pipeline(admin, await admin.NewCountry());
        await pipeline.SendA("S1", "3-day", 1, ("A", 5));
        await pipeline.Raster("3-day", Tiffs.Filled(1));

        storage.FillDisk();
        var refused = await pipeline.Raster("3-day", Tiffs.Filled(2, 4000));

        refused.ExpectRefusal(503, "disk is full");
        Assert.That((await pipeline.GetRaster("3-day")).Bytes, Is.EqualTo(Tiffs.Filled(1)));
        (await pipeline.Events()).ShouldMatch("[{'eventName': 'S1'}]");
        storage.FreeDisk();
        (await pipeline.Raster("3-day", Tiffs.Filled(2, 4000))).Expect(201);
        await pipeline.Finish();
    }

    private static async Task UntilKilled(Func<Task> write)
    {
        try
        {
            for (var count = 0; count < 2_000; count++)
            {
                await write();
            }
        }
        catch (HttpRequestException)
        {
            // The kill, which is the point.
        }
    }
}
