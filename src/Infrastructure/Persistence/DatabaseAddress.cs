using FloodPlatform.Infrastructure.Persistence.Sqlite;

namespace FloodPlatform.Infrastructure.Persistence;

public enum DatabaseKind
{
    Sqlite,
}

/// <summary>Which database to use. It may hold a password, so it is never logged.</summary>
public sealed class DatabaseAddress
{
    private readonly Func<DatabaseProvider> _createProvider;

    private DatabaseAddress(Func<DatabaseProvider> createProvider) => _createProvider = createProvider;

    /// <param name="connectionString">Null for a SQLite file in the user's data folder.</param>
    /// <exception cref="ArgumentException">The connection string is not one for this kind of database.</exception>
    public static DatabaseAddress Parse(DatabaseKind kind, string? connectionString)
    {
        var address = new DatabaseAddress(kind switch
        {
            _ => () => new SqliteProvider(connectionString),
        });
        address.CreateProvider().Dispose();
        return address;
    }

    internal DatabaseProvider CreateProvider() => _createProvider();
}
