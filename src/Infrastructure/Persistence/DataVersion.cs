using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>Both the version of a <see cref="DataScope"/> and, as a row that writers update first, its lock.</summary>
internal sealed record DataVersion(string Scope, long Version)
{
    public const string ReadSql = """SELECT "Version" FROM "DataVersions" WHERE "Scope" = @scope;""";

    public static string KeyOf(DataScope scope) => $"{scope.Kind}:{scope.Part}";

    /// <summary>None for a kind that only a later release knows.</summary>
    public DataKinds Kind() =>
        Enum.TryParse<DataKinds>(Scope.AsSpan(0, Scope.IndexOf(':', StringComparison.Ordinal)), out var kind) ? kind : DataKinds.None;
}

internal sealed class DataVersionTable : IEntityTypeConfiguration<DataVersion>
{
    public void Configure(EntityTypeBuilder<DataVersion> builder) => builder.ToTable("DataVersions").HasKey(row => row.Scope);
}
