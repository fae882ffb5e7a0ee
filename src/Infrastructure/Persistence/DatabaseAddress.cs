using FloodPlatform.Infrastructure.Persistence.PostgreSql;
using FloodPlatform.Infrastructure.Persistence.Sqlite;
using FloodPlatform.Infrastructure.Persistence.SqlServer;

namespace FloodPlatform.Infrastructure.Persistence;

public enum DatabaseKind
{
    Sqlite,
    SqlServer,
    PostgreSql,
}

/// <summary>Which database to use. It may hold a password, so it shows nothing of itself.</summary>
public sealed class DatabaseAddress
{
    private readonly DatabaseKind _kind;
    private readonly string? _connectionString;

    private DatabaseAddress(DatabaseKind kind, string? connectionString) => (_kind, _connectionString) = (kind, connectionString);

    /// <param name="connectionString">Null for a SQLite file in the user's data folder.</param>
    /// <exception cref="ArgumentException">The connection string is not one for this kind of database.</exception>
    public static DatabaseAddress Parse(DatabaseKind kind, string? connectionString)
    {
        var address = new DatabaseAddress(kind, connectionString);
        address.CreateProvider().Dispose();
        return address;
    }

    internal DatabaseProvider CreateProvider() =>
        (_kind, _connectionString) switch
        {
            (DatabaseKind.Sqlite, _) => new SqliteProvider(_connectionString),
            (_, null) => throw new ArgumentException("it is not set"),
            (DatabaseKind.SqlServer, _) => new SqlServerProvider(_connectionString),
            _ => new PostgreSqlProvider(_connectionString),
        };
}
