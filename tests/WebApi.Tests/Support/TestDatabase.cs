using Microsoft.EntityFrameworkCore;

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>A database that does not exist yet, and that goes when the test is done.</summary>
public sealed class TestDatabase : IAsyncDisposable
{
    private const string PostgresVariable = "FLOODPLATFORM_TEST_POSTGRES";
    private const string SqlServerVariable = "FLOODPLATFORM_TEST_SQLSERVER";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("floodplatform-test-");
    private readonly bool _isOnSharedServer;

    private TestDatabase(DatabaseKind kind, string? server, string? connectionString)
    {
        (Kind, _isOnSharedServer) = (kind, server is not null);
        ConnectionString = connectionString
            ?? (
                server is null
                    ? $"Data Source={Path.Combine(Folder, "flood.db")}"
                    : $"{server};Database=floodplatform_test_{Guid.NewGuid():N}"
            );
    }

    /// <summary>SQL Server takes part only when asked for, since the project's CI has none.</summary>
    public static IEnumerable<DatabaseKind> Kinds =>
        Enum.GetValues<DatabaseKind>().Where(kind => kind != DatabaseKind.SqlServer || Variable(SqlServerVariable) is not null);

    public static IEnumerable<DatabaseKind> Servers => Kinds.Except([DatabaseKind.Sqlite]);

    public DatabaseKind Kind { get; }

    public string Folder => _folder.FullName;

    public string ConnectionString { get; }

    public static TestDatabase Create(DatabaseKind kind = DatabaseKind.Sqlite)
    {
        Needs.That(
            kind != DatabaseKind.PostgreSql || Variable(PostgresVariable) is not null,
            $"a PostGIS server in {PostgresVariable}; try scripts/with-postgres dotnet test"
        );
        return new(
            kind,
            kind == DatabaseKind.Sqlite ? null : Variable(kind == DatabaseKind.PostgreSql ? PostgresVariable : SqlServerVariable),
            null
        );
    }

    /// <summary>One that its maker cleans up.</summary>
    public static TestDatabase At(DatabaseKind kind, string connectionString) => new(kind, null, connectionString);

    /// <summary>Looks at the tables themselves.</summary>
    public async Task<T> Query<T>(Func<DbContext, Task<T>> query)
    {
        using var provider = DatabaseAddress.Parse(Kind, ConnectionString).CreateProvider();
        await using var context = provider.CreateContext();
        return await query(context);
    }

    public async ValueTask DisposeAsync()
    {
        await (_isOnSharedServer ? Query(context => context.Database.EnsureDeletedAsync()) : Task.CompletedTask);
        _folder.Delete(recursive: true);
    }

    private static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
