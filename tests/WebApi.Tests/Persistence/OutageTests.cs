namespace FloodPlatform.WebApi.Tests.Persistence;

/// <summary>The embedded database has no server to stop.</summary>
public class OutageTests
{
    [Test]
    public async Task With_the_database_down_writes_wait_cached_reads_say_their_age_and_all_recovers()
    {
        await using var storage = new FaultyStorage(DatabaseKind.PostgreSql);
        using var program = new RunningProgram(TestServer.Settings(storage.Database));
        var admin = await program.AdminAsync();
        var id = (await admin.NewRegion()).Ids[0];
        await admin.SetState(id, 4);
        await Task.Delay(500);
        await admin.Get($"/v1/situation?area={id}");
        var before = await admin.Send("GET", "/floods/states");

        storage.Stop();
        await World.Until(async () => (await admin.Send("GET", "/api/health")).Status == 503, "readiness fails");
        var (write, cached, uncached) = (
            await admin.Send("DELETE", $"/floods/{id}"),
            await admin.Send("GET", "/floods/states"),
            await admin.Send("GET", "/v1/areas")
        );
        var situation = await admin.Get($"/v1/situation?area={id}");
        storage.Start();
        await World.Until(async () => (await admin.Send("GET", "/api/health")).Status == 200, "readiness returns");

        Assert.That((write.Status, write.Headers["Retry-After"], uncached.Status), Is.EqualTo((503, "5", 503)));
        Assert.That(cached.Expect(200).Text, Is.EqualTo(before.Text));
        Assert.That(cached.Headers["X-Stale-Seconds"], Does.Match("^[1-9][0-9]*$").And.EqualTo(cached.Headers["Age"]));
        situation.ShouldMatch(
            "{'observed': [{'state': 4}], 'freshness': [{'source': 'observed'}, {'source': 'database', 'overdue': true}]}"
        );
        await admin.SetState(id, 1);
        var after = await admin.Send("GET", "/floods/states");
        after.Json["result"].ShouldMatch("[{'state': 1}]");
        Assert.That(after.Headers, Does.Not.ContainKey("X-Stale-Seconds"));
    }
}
