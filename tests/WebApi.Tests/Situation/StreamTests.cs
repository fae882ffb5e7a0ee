using FloodPlatform.Domain.Situation;
using Microsoft.EntityFrameworkCore;

namespace FloodPlatform.WebApi.Tests.Situation;

public class StreamTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task Writes_on_two_instances_arrive_in_order_and_a_reader_resumes_anywhere_without_a_gap()
    {
        await using var second = await TestServer.StartAsync(Database, Clock);
        var (region, other) = (await Admin.NewRegion(), await Admin.NewRegion());
        using var stream = await StreamWatcher.OpenAsync(second.Admin.Anonymous, $"region={region.Code}");

        await Admin.SetState(other.Ids[0], 1);
        await Task.WhenAll(
            new[] { Admin, second.Admin }.Select(
                async (api, side) =>
                {
                    for (var step = 0; step < 80; step++)
                    {
                        await api.SetState(region.Ids[side], (step % 4) + 1);
                    }
                }
            )
        );
        await Admin.SetState(region.Ids[2], 4);

        var all = await stream.UntilStateAsync(region.Ids[2]);
        var states = all.Where(item => item.Kind == "state").ToLookup(item => (long)item.Data["areaId"]!, item => (int)item.Data["state"]!);
        Assert.That(states.Select(area => area.Key), Is.EquivalentTo(region.Ids));
        Assert.That(region.Ids[..2].Select(id => states[id]), Is.All.EqualTo(Enumerable.Range(0, 80).Select(step => (step % 4) + 1)));
        foreach (var seen in new[] { 1, 2, all.Count - 3 })
        {
            using var resumed = await StreamWatcher.OpenAsync(Anybody, $"region={region.Code}", all[seen - 1].Id);
            Assert.That(
                (await resumed.UntilStateAsync(region.Ids[2])).Select(item => item.Id),
                Is.EqualTo(all.Skip(seen).Select(item => item.Id))
            );
        }
    }

    [Test]
    public async Task A_private_forecast_reaches_only_its_country_and_a_removed_user_is_cut_off()
    {
        var country = await Admin.NewCountry();
        var (viewer, marker) = (
            (await Admin.Post("/api/user", World.UserBody("viewer", country))).Json["user"]!,
            await Admin.AreaId(country, "C")
        );
        using var insider = await StreamWatcher.OpenAsync(Admin with { Token = (string?)viewer["token"] }, $"country={country}");
        using var outsider = await StreamWatcher.OpenAsync(Anybody, $"country={country}");
        var pipeline = new Pipeline(Admin, country) { Date = Clock.Time };

        await pipeline.SendB("S1", "3-day", 1, 1, ("A", 5));
        await pipeline.Finish();
        await Admin.Post("/v1/alerts", new Cap("far") { Infos = [Cap.Info(area: "<circle>-40,-40 5</circle>", expires: 900)] }.ToString());
        await Admin.Post("/v1/alerts", new Cap("near") { Infos = [Cap.Info(expires: 900)] }.ToString());
        await Admin.SetState(marker, 2);

        static string Gist(Streamed item) => $"{item.Kind} {item.Data["origin"] ?? item.Data["level"]}".Trim();
        Assert.That(
            (await insider.UntilStateAsync(marker)).Select(Gist),
            Is.EquivalentTo(["run", "forecast trigger", "alert forecast", "alert official", "state"])
        );
        Assert.That((await outsider.UntilStateAsync(marker)).Select(Gist), Is.EqualTo(["alert official", "state"]));

        await Admin.Send("DELETE", $"/v1/users/{viewer["userId"]}");
        await pipeline.SendA("S2", "3-day", 1, ("B", 5));
        Assert.That((await insider.UntilAsync(_ => false)).Select(Gist), Has.None.StartsWith("forecast"));
    }

    [Test]
    public async Task A_reader_whose_place_is_gone_is_told_to_start_afresh()
    {
        await using var database = TestDatabase.Create(Database.Kind);
        var clock = new TestClock();
        await using var server = await TestServer.StartAsync(database, clock);
        await server.Admin.ClearState((await server.Admin.NewRegion()).Ids[0]);
        clock.Time += ChangeSet.KeptFor + TimeSpan.FromHours(2);
        await World.Until(async () => !await database.Query(context => context.Set<ChangeSet>().AnyAsync()), "old changes are pruned");

        foreach (var id in new[] { "1000000", "999999999999" })
        {
            using var stream = await StreamWatcher.OpenAsync(server.Admin, lastEventId: id);
            Assert.That((await stream.UntilAsync(_ => true)).Single().Kind, Is.EqualTo("reset"));
        }

        (await Anybody.Send("GET", "/v1/stream?region=nowhere")).ExpectRefusal(400, "region");
    }
}
