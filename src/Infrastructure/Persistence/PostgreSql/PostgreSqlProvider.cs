using System.Data;
using System.Data.Common;
using Microsoft.EntityFrameworkCore.Infrastructure;
using NetTopologySuite.Geometries;
using Npgsql;

namespace FloodPlatform.Infrastructure.Persistence.PostgreSql;

internal sealed class PostgreSqlProvider : DatabaseProvider
{
    private readonly NpgsqlConnectionStringBuilder _settings;
    private readonly Lazy<PooledDbContextFactory<PostgreSqlContext>> _contexts;

    public PostgreSqlProvider(string connectionString)
    {
        // The driver's pool of 100 would let one instance take every connection of a stock server.
        _settings = new NpgsqlConnectionStringBuilder(
            "Maximum Pool Size=20;Max Auto Prepare=100;GSS Encryption Mode=Disable;" + connectionString
        );
        if (string.IsNullOrEmpty(_settings.Host) || string.IsNullOrEmpty(_settings.Database))
        {
            throw new ArgumentException("it must name a Host and a Database");
        }

        _contexts = new(() => new(new DbContextOptionsBuilder<PostgreSqlContext>().UseNpgsql(_settings.ConnectionString).Options));
    }

    public override string Location => FormattableString.Invariant($"{_settings.Host}:{_settings.Port}/{_settings.Database}");

    public override string RaiseVersionSql =>
        """INSERT INTO "DataVersions" AS known ("Scope", "Version") VALUES (@scope, 1) ON CONFLICT ("Scope") DO UPDATE SET "Version" = known."Version" + 1 RETURNING "Version";""";

    public override IsolationLevel SnapshotLevel => IsolationLevel.RepeatableRead;

    public override FloodContext CreateContext() => _contexts.Value.CreateDbContext();

    public override async Task<IAsyncDisposable> BeginMigrationAsync(FloodContext context, CancellationToken cancellationToken)
    {
        await CreateIfMissingAsync(context, cancellationToken);
        var unpooled = new NpgsqlConnectionStringBuilder(_settings.ConnectionString) { Pooling = false };
        return await HoldAsync(
            new NpgsqlConnection(unpooled.ConnectionString),
            "SELECT pg_advisory_lock(hashtext('FloodPlatform migration'))",
            cancellationToken
        );
    }

    public override IQueryable<T> Near<T>(DbSet<T> table, Envelope box)
    {
        var sql = $$"""SELECT * FROM "{{TableOf(table.EntityType)}}" WHERE ST_Intersects("Geometry", ST_GeomFromWKB({0}, 4326))""";
        return table.FromSqlRaw(sql, WkbOf(box));
    }

    public override (string? Before, string? After) KeepIdsSql(string table) =>
        (null, $"""SELECT setval(pg_get_serial_sequence('"{table}"', 'Id'), COALESCE(MAX("Id"), 0) + 1, false) FROM "{table}";""");

    public override void Dispose()
    {
        using var connection = new NpgsqlConnection(_settings.ConnectionString);
        NpgsqlConnection.ClearPool(connection);
    }

    protected override StorageFault? ClassifyOwn(Exception exception) =>
        exception switch
        {
            PostgresException { SqlState: PostgresErrorCodes.DiskFull } => StorageFault.Full,
            DbException { InnerException: TimeoutException } => StorageFault.Unavailable,
            DbException { IsTransient: true } => StorageFault.Passing,

            // Read-only, as a standby is; refused credentials; a missing database; an operator's or the system's intervention.
            PostgresException { SqlState: "25006" or ['2', '8', ..] or "3D000" or ['5', '7' or '8', ..] } => StorageFault.Unavailable,
            PostgresException => StorageFault.None,
            NpgsqlException => StorageFault.Unavailable,
            _ => null,
        };
}
