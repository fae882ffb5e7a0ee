namespace FloodPlatform.WebApi.Tests.Situation;

[TestFixture(DatabaseKind.Sqlite)]
public class SlowReaderTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task A_reader_who_stops_reading_is_dropped_and_holds_up_nobody()
    {
        var region = await Admin.NewRegion(country: "PHL");
        using var stalled = await StreamWatcher.OpenAsync(Anybody, $"region={region.Code}");
        using var keen = await StreamWatcher.OpenAsync(Anybody, $"region={region.Code}");
        var reading = keen.UntilStateAsync(region.Ids[0]);

        for (var count = 0; count < 24; count++)
        {
            var bulky = Cap.Info(
                area: "<circle>-6,106 5</circle>",
                expires: 900,
                extra: $"<description>{new string('x', 1 << 20)}</description>"
            );
            await Admin.Post("/v1/alerts", new Cap(FormattableString.Invariant($"bulky-{count}")) { Infos = [bulky] }.ToString());
        }

        await Admin.SetState(region.Ids[0], 1);
        Assert.That(await reading, Has.Count.EqualTo(25));
        await Task.Delay(TimeSpan.FromSeconds(12));
        await Assert.ThatAsync(() => stalled.UntilStateAsync(region.Ids[0]), Throws.InstanceOf<IOException>());
    }
}
