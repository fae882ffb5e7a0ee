using System.Data;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Infrastructure;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Persistence.Sqlite;

/// <summary>In WAL mode. SQLite's default of <c>synchronous = FULL</c> makes each commit durable; a test holds it to that.</summary>
internal sealed class SqliteProvider : DatabaseProvider
{
    private const int Busy = 5;
    private const int ReadOnly = 8;
    private const int InputOutput = 10;
    private const int Full = 13;
    private const int CannotOpen = 14;

    private readonly string _connectionString;
    private readonly Lazy<PooledDbContextFactory<SqliteContext>> _contexts;

    public SqliteProvider(string? connectionString)
    {
        var settings = connectionString is null
            ? new SqliteConnectionStringBuilder { DataSource = DefaultFile() }
            : new SqliteConnectionStringBuilder(connectionString);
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

    /// <summary>The driver's name for a deferred transaction, which takes no write lock. With a private cache it reads nothing uncommitted.</summary>
    public override IsolationLevel SnapshotLevel => IsolationLevel.ReadUncommitted;

    public override IsolationLevel WriteLevel => IsolationLevel.Serializable;

    public override bool HasOneWriter => true;

    public override FloodContext CreateContext() => _contexts.Value.CreateDbContext();

    public override async Task<IAsyncDisposable> BeginMigrationAsync(FloodContext context, CancellationToken cancellationToken)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Location)!);

        // The system frees a lock on a file when its process dies. EF's own lock is a row, which would block every later start.
        var guard = await HoldAsync(Unpooled(Location + "-migrating"), "PRAGMA journal_mode = OFF; BEGIN IMMEDIATE;", cancellationToken);
        try
        {
            await context.Database.ExecuteSqlRawAsync(
                """PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS "__EFMigrationsLock";""",
                cancellationToken
            );
            return guard;
        }
        catch
        {
            await guard.DisposeAsync();
            throw;
        }
    }

    public override IQueryable<T> Near<T>(DbSet<T> table, Envelope box) =>
        table.Where(row => row.West <= box.MaxX && row.East >= box.MinX && row.South <= box.MaxY && row.North >= box.MinY);

    /// <summary>Copies one moment of the database, which may be in use, into a new file.</summary>
    public async Task BackUpAsync(string path, CancellationToken cancellationToken)
    {
        await using (var source = Unpooled(Location))
        {
            await source.OpenAsync(cancellationToken);
            await using var vacuum = new SqliteCommand("VACUUM INTO @path", source) { Parameters = { new SqliteParameter("path", path) } };
            await vacuum.ExecuteNonQueryAsync(cancellationToken);
        }

        await using (var copy = Unpooled(path))
        {
            await copy.OpenAsync(cancellationToken);
            await using var check = new SqliteCommand("PRAGMA integrity_check", copy);
            if (await check.ExecuteScalarAsync(cancellationToken) is string verdict and not "ok")
            {
                throw new IOException($"The copy is damaged: {verdict}");
            }
        }

        await using var file = new FileStream(path, FileMode.Open);
        file.Flush(flushToDisk: true);
    }

    public override void Dispose()
    {
        using var connection = new SqliteConnection(_connectionString);
        SqliteConnection.ClearPool(connection);
    }

    protected override StorageFault? ClassifyOwn(Exception exception) =>
        (exception as SqliteException)?.SqliteErrorCode switch
        {
            null => null,
            Full => StorageFault.Full,
            Busy or ReadOnly or InputOutput or CannotOpen => StorageFault.Unavailable,
            _ => StorageFault.None,
        };

    private static SqliteConnection Unpooled(string path) =>
        new(new SqliteConnectionStringBuilder { DataSource = path, Pooling = false }.ConnectionString);

    private static string DefaultFile() =>
        Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "FloodPlatform",
            "floodplatform.db"
        );
}
