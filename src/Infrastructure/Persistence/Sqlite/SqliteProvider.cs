using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Storage;

namespace FloodPlatform.Infrastructure.Persistence.Sqlite;

internal sealed class SqliteProvider : DatabaseProvider
{
    private const int Busy = 5;
    private const int ReadOnly = 8;
    private const int InputOutput = 10;
    private const int Full = 13;
    private const int CannotOpen = 14;

    private readonly string _connectionString;
    private readonly Lazy<PooledDbContextFactory<SqliteContext>> _contexts;

    // SQLite takes one writer at a time and makes the others sleep and try again. Queueing here is fair and holds no thread.
    private readonly SemaphoreSlim _writer = new(1);

    public SqliteProvider(string? connectionString)
    {
        var settings = connectionString is null ? new SqliteConnectionStringBuilder { DataSource = DefaultFile() } : new SqliteConnectionStringBuilder(connectionString);
        if (settings.DataSource is "" or ":memory:" || settings.Mode == SqliteOpenMode.Memory)
        {
            throw new ArgumentException("it must name a file, as in \"Data Source=floodplatform.db\"");
        }

        Location = settings.DataSource = Path.GetFullPath(settings.DataSource);
        settings.Cache = SqliteCacheMode.Private;
        _connectionString = settings.ConnectionString;
        _contexts = new(() => new(new DbContextOptionsBuilder<SqliteContext>().UseSqlite(_connectionString).Options));
    }

    public override string Location { get; }

    public override string RaiseVersionSql =>
        """INSERT INTO "DataVersions" ("Scope", "Version") VALUES (@scope, 1) ON CONFLICT ("Scope") DO UPDATE SET "Version" = "Version" + 1 RETURNING "Version";""";

    public override FloodContext CreateContext() => _contexts.Value.CreateDbContext();

    public override async Task<IAsyncDisposable> BeginMigrationAsync(FloodContext context, CancellationToken cancellationToken)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Location)!);

        // The system frees a lock on a file when its process dies. EF's own lock is a row, which would block every later start.
        var guard = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = Location + "-migrating", Pooling = false, DefaultTimeout = 600 }.ConnectionString);
        try
        {
            await guard.OpenAsync(cancellationToken);
            await guard.BeginTransactionAsync(cancellationToken);
            await context.Database.ExecuteSqlRawAsync("""PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS "__EFMigrationsLock";""", cancellationToken);
            return guard;
        }
        catch
        {
            await guard.DisposeAsync();
            throw;
        }
    }

    public override Task<IDbContextTransaction> BeginSnapshotAsync(FloodContext context, CancellationToken cancellationToken) =>
        // The driver's name for a deferred transaction, which takes no write lock. Without a shared cache it reads nothing uncommitted.
        context.Database.BeginTransactionAsync(System.Data.IsolationLevel.ReadUncommitted, cancellationToken);

    public override async Task<IDbContextTransaction> BeginWriteAsync(FloodContext context, CancellationToken cancellationToken)
    {
        await _writer.WaitAsync(cancellationToken);
        try
        {
            return await context.Database.BeginTransactionAsync(cancellationToken);
        }
        catch
        {
            _writer.Release();
            throw;
        }
    }

    public override void EndWrite() => _writer.Release();

    public override void Dispose()
    {
        using var connection = new SqliteConnection(_connectionString);
        SqliteConnection.ClearPool(connection);
        _writer.Dispose();
    }

    protected override StorageFault? ClassifyOwn(Exception exception) => (exception as SqliteException)?.SqliteErrorCode switch
    {
        null => null,
        Full => StorageFault.Full,
        Busy or ReadOnly or InputOutput or CannotOpen => StorageFault.Unreachable,
        _ => StorageFault.None,
    };

    private static string DefaultFile() => Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "FloodPlatform", "floodplatform.db");
}
