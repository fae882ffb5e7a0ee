using FloodPlatform.WebApi.Demo;

namespace FloodPlatform.WebApi.Tests.Persistence;

[TestFixtureSource(typeof(TestDatabase), nameof(TestDatabase.Kinds))]
public class TransferTests(DatabaseKind kind)
{
    private static readonly string[] Reads =
    [
        "/floods?geoformat=geojson",
        "/floodgauges",
        "/api/event",
        "/api/country",
        "/api/admin-areas/VDL/floods/3",
        "/api/event/activation-log",
        "/v1/users",
        "/v1/areas?lat=10.3&lon=-29.3",
        "/api/point-data/glofas_stations/VDL",
        "/api/admin-area-dynamic-data/raster/floods/VDL/1-day",
    ];

    [Test]
    public async Task A_copy_there_and_a_backup_of_a_copy_back_answer_as_the_original_does()
    {
        await using var target = TestDatabase.Create(kind);
        await using var origin = TestDatabase.Create();
        await using var returned = TestDatabase.Create();
        await using var backup = TestDatabase.Create();
        await using var original = await TestServer.StartAsync(origin);
        await DemoSite.FillAsync(original.Services, default);
        (await new Pipeline(original.Admin, "VDL").Raster("1-day", Tiffs.Filled(3))).Expect(201);
        var expected = await Answers(original.Admin);

        var there = await Command(origin, "copy", "--to-provider", $"{kind}", "--to", target.ConnectionString);
        var again = await Command(origin, "copy", "--to-provider", $"{kind}", "--to", target.ConnectionString);
        await Command(target, "copy", "--to-provider", "Sqlite", "--to", returned.ConnectionString);
        await using (await TestServer.StartAsync(returned))
        {
            await Command(returned, "backup", Path.Combine(backup.Folder, "flood.db"));
        }

        Assert.That(
            there,
            Has.Property("Code").Zero.And.Property("Output").Match(@"Areas: (\d+) of \1\n(.|\n)*the counts of all tables agree")
        );
        Assert.That(again, Has.Property("Code").EqualTo(1).And.Property("Output").Contain("is not empty"));
        foreach (var copy in new[] { target, backup })
        {
            await using var server = await TestServer.StartAsync(copy);
            var withOldToken = server.Admin with { Token = original.Admin.Token };
            Assert.That(await Answers(withOldToken), Is.EqualTo(expected));
            await withOldToken.SetState(1, 4);
            await new Pipeline(withOldToken, "VDL") { Date = null }.SendA("New", "1-day", 1, ("VD0101", 1));
        }
    }

    private static Task<Outcome> Command(TestDatabase database, params string[] arguments) =>
        RunningProgram.RunAsync([.. arguments, .. TestServer.Settings(database)[1..3]]);

    private static Task<string[]> Answers(Api api) =>
        Task.WhenAll(Reads.Select(async path => (await api.Send("GET", path)).Expect(200).Text));
}
