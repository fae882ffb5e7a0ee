namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>An empty database that goes when the test is done.</summary>
public sealed class TestDatabase : IAsyncDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("floodplatform-test-");

    private TestDatabase(DatabaseKind kind) => Kind = kind;

    public static IEnumerable<DatabaseKind> Kinds => [DatabaseKind.Sqlite];

    public DatabaseKind Kind { get; }

    public string Folder => _folder.FullName;

    public string ConnectionString => $"Data Source={Path.Combine(Folder, "flood.db")}";

    public static TestDatabase Create(DatabaseKind kind = DatabaseKind.Sqlite) => new(kind);

    public ValueTask DisposeAsync()
    {
        _folder.Delete(recursive: true);
        return ValueTask.CompletedTask;
    }
}
