[assembly: Parallelizable(ParallelScope.Fixtures)]
[assembly: LevelOfParallelism(3)]

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>One server per fixture and kind of database. Tests keep apart by each making its own country or region.</summary>
[TestFixtureSource(typeof(TestDatabase), nameof(TestDatabase.Kinds))]
public abstract class ServerFixture(DatabaseKind kind)
{
    protected TestClock Clock { get; } = new();

    protected TestDatabase Database { get; private set; } = null!;

    protected TestServer Server { get; private set; } = null!;

    protected Api Admin => Server.Admin;

    protected Api Anybody => Server.Admin.Anonymous;

    protected virtual string[] Settings => [];

    [OneTimeSetUp]
    public async Task StartServer()
    {
        Database = TestDatabase.Create(kind);
        Server = await TestServer.StartAsync(Database, Clock, Settings);
    }

    [OneTimeTearDown]
    public async Task StopServer()
    {
        await (Server?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (Database?.DisposeAsync() ?? ValueTask.CompletedTask);
    }
}
