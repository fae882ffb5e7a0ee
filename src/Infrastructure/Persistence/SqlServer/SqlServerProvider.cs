using System.Data;
using Microsoft.Data.SqlClient;
using Microsoft.EntityFrameworkCore.Infrastructure;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Persistence.SqlServer;

/// <summary>SQL Server 2016 or later, and Azure SQL.</summary>
internal sealed class SqlServerProvider : DatabaseProvider
{
    /// <summary>Snapshots are off in a new SQL Server database, and on in Azure SQL.</summary>
    public const string BeginMigrationSql = """
        DECLARE @result int;
        EXEC @result = sp_getapplock @Resource = N'FloodPlatform migration', @LockMode = 'Exclusive', @LockOwner = 'Session', @LockTimeout = -1;
        IF @result < 0 THROW 50000, 'The migration lock was not granted', 1;
        IF EXISTS (SELECT 1 FROM sys.databases WHERE [name] = DB_NAME() AND snapshot_isolation_state = 0)
            ALTER DATABASE CURRENT SET ALLOW_SNAPSHOT_ISOLATION ON;
        """;

    private readonly SqlConnectionStringBuilder _settings;
    private readonly Lazy<PooledDbContextFactory<SqlServerContext>> _contexts;

    public SqlServerProvider(string connectionString)
    {
        _settings = new SqlConnectionStringBuilder(connectionString);
        if (_settings.DataSource.Length == 0 || _settings.InitialCatalog.Length == 0)
        {
            throw new ArgumentException("it must name a Server and a Database");
        }

        _contexts = new(() => new(new DbContextOptionsBuilder<SqlServerContext>().UseSqlServer(_settings.ConnectionString).Options));
    }

    public override string Location => $"{_settings.DataSource}/{_settings.InitialCatalog}";

    public override string RaiseVersionSql =>
        """
            MERGE [DataVersions] WITH (HOLDLOCK) AS known
            USING (SELECT @scope AS [Scope]) AS wanted ON known.[Scope] = wanted.[Scope]
            WHEN MATCHED THEN UPDATE SET [Version] = known.[Version] + 1
            WHEN NOT MATCHED THEN INSERT ([Scope], [Version]) VALUES (wanted.[Scope], 1)
            OUTPUT inserted.[Version];
            """;

    public override IsolationLevel SnapshotLevel => IsolationLevel.Snapshot;

    public override FloodContext CreateContext() => _contexts.Value.CreateDbContext();

    public override async Task<IAsyncDisposable> BeginMigrationAsync(FloodContext context, CancellationToken cancellationToken)
    {
        // Retried, since a paused Azure SQL database refuses its first connections while it wakes.
        await new SqlServerRetryingExecutionStrategy(context).ExecuteAsync(
            token => CreateIfMissingAsync(context, token),
            cancellationToken
        );
        var unpooled = new SqlConnectionStringBuilder(_settings.ConnectionString) { Pooling = false };
        return await HoldAsync(new SqlConnection(unpooled.ConnectionString), BeginMigrationSql, cancellationToken);
    }

    /// <summary>The index serves only this form of predicate: the column's method, compared with 1.</summary>
    public override IQueryable<T> Near<T>(DbSet<T> table, Envelope box)
    {
        var sql = $"SELECT * FROM [{TableOf(table.EntityType)}] WHERE [Geometry].STIntersects(geometry::STGeomFromWKB({{0}}, 4326)) = 1";
        return table.FromSqlRaw(sql, WkbOf(box));
    }

    public override (string? Before, string? After) KeepIdsSql(string table) =>
        ($"SET IDENTITY_INSERT [{table}] ON;", $"SET IDENTITY_INSERT [{table}] OFF;");

    public override void Dispose()
    {
        using var connection = new SqlConnection(_settings.ConnectionString);
        SqlConnection.ClearPool(connection);
    }

    protected override StorageFault? ClassifyOwn(Exception exception)
    {
        if (exception is not SqlException error)
        {
            return null;
        }

        using var context = CreateContext();
        return error switch
        {
            // No room in the filegroup, in the log, or in Azure SQL's quota.
            { Number: 1101 or 1105 or 9002 or 40544 } => StorageFault.Full,
            _ when new TransientErrors(context).Include(error) => StorageFault.Passing,

            // A time-out, a read-only replica, a refused login, or a fault so severe that the connection is gone.
            { Number: -2 or 3906 or 18456 } or { Class: >= 20 } => StorageFault.Unavailable,
            _ => StorageFault.None,
        };
    }

    /// <summary>Borrows EF's list of the errors that pass, Azure SQL's and deadlocks among them.</summary>
    private sealed class TransientErrors(DbContext context) : SqlServerRetryingExecutionStrategy(context)
    {
        public bool Include(SqlException error) => ShouldRetryOn(error);
    }
}
