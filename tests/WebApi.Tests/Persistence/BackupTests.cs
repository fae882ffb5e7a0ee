namespace FloodPlatform.WebApi.Tests.Persistence;

public class BackupTests
{
    [Test]
    public async Task A_backup_overwrites_nothing_and_invents_no_database()
    {
        await using var database = TestDatabase.Create();
        var file = Path.Combine(database.Folder, "backup.db");
        Task<Outcome> BackUp() => RunningProgram.RunAsync(["backup", file, .. TestServer.Settings(database)[1..3]]);

        var missing = await BackUp();
        await using var server = await TestServer.StartAsync(database);
        await File.WriteAllTextAsync(file, "precious");
        var taken = await BackUp();

        Assert.That(missing, Has.Property("Code").EqualTo(1).And.Property("Output").Contain("there is no database"));
        Assert.That((taken.Code, await File.ReadAllTextAsync(file)), Is.EqualTo((1, "precious")));
    }
}
