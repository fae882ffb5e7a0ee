using System.Reflection;
using FloodPlatform.Infrastructure.Persistence.Sqlite;
using Microsoft.EntityFrameworkCore.Metadata;

namespace FloodPlatform.Infrastructure.Persistence;

public sealed record CopyProgress(string Table, long Copied, long Total);

/// <summary>Takes one moment of a database, which may be in use, to another place.</summary>
public static class DatabaseTransfer
{
    private const int Batch = 200;

    public static async Task BackUpAsync(DatabaseAddress address, string path, CancellationToken cancellationToken)
    {
        using var provider = OpenExisting(address);
        if (provider is not SqliteProvider sqlite)
        {
            throw new InvalidOperationException(
                "only the embedded database is backed up this way; use your server's own tools, or the copy command"
            );
        }

        if (Path.Exists(path))
        {
            throw new InvalidOperationException($"{path} exists already");
        }

        // Under another name until it is whole and checked, so that half a backup never looks like one.
        var partial = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            await sqlite.BackUpAsync(partial, cancellationToken);
            File.Move(partial, path);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>Copies every row into an empty database, in one transaction that commits only if all counts agree.</summary>
    public static async Task<long> CopyAsync(
        DatabaseAddress from,
        DatabaseAddress to,
        Action<CopyProgress> report,
        CancellationToken cancellationToken
    )
    {
        using var source = OpenExisting(from);
        using var target = to.CreateProvider();
        await using var reader = source.CreateContext();
        await using var writer = target.CreateContext();
        if (!(await reader.Database.GetAppliedMigrationsAsync(cancellationToken)).SequenceEqual(reader.Database.GetMigrations()))
        {
            throw new InvalidOperationException($"{source.Location} is not a database of this version; start the service on it once");
        }

        await using var migrating = await target.BeginMigrationAsync(writer, cancellationToken);
        await DatabaseStartup.MigrateAsync(writer, cancellationToken);
        await using var snapshot = await reader.Database.BeginTransactionAsync(source.SnapshotLevel, cancellationToken);
        await using var transaction = await writer.Database.BeginTransactionAsync(target.WriteLevel, cancellationToken);

        var rows = 0L;
        var copyTable = typeof(DatabaseTransfer).GetMethod(nameof(CopyTableAsync), BindingFlags.NonPublic | BindingFlags.Static)!;
        foreach (var table in writer.Model.GetEntityTypes().OrderBy(Depth))
        {
            rows += await (Task<long>)
                copyTable.MakeGenericMethod(table.ClrType).Invoke(null, [reader, writer, target, report, cancellationToken])!;
        }

        await transaction.CommitAsync(cancellationToken);
        return rows;
    }

    /// <summary>A mistyped path must not be taken for an empty database.</summary>
    private static DatabaseProvider OpenExisting(DatabaseAddress address) =>
        address.CreateProvider() is var provider && provider is SqliteProvider && !File.Exists(provider.Location)
            ? throw new InvalidOperationException($"there is no database at {provider.Location}")
            : provider;

    private static int Depth(IEntityType table) =>
        table.GetForeignKeys().Select(key => 1 + Depth(key.PrincipalEntityType)).DefaultIfEmpty().Max();

    private static async Task<long> CopyTableAsync<T>(
        FloodContext reader,
        FloodContext writer,
        DatabaseProvider target,
        Action<CopyProgress> report,
        CancellationToken cancellationToken
    )
        where T : class
    {
        var type = writer.Set<T>().EntityType;
        if (await writer.Set<T>().AnyAsync(cancellationToken))
        {
            throw new InvalidOperationException($"{target.Location} is not empty");
        }

        var progress = new CopyProgress(type.GetTableName()!, 0, await reader.Set<T>().LongCountAsync(cancellationToken));
        var (before, after) = type.FindPrimaryKey()!.Properties is [{ ValueGenerated: ValueGenerated.OnAdd }]
            ? target.KeepIdsSql(progress.Table)
            : default;
        if (before is not null)
        {
            await writer.Database.ExecuteSqlRawAsync(before, cancellationToken);
        }

        await foreach (var batch in reader.Set<T>().AsNoTracking().AsAsyncEnumerable().Chunk(Batch).WithCancellation(cancellationToken))
        {
            writer.AddRange(batch);
            await writer.SaveChangesAsync(cancellationToken);
            writer.ChangeTracker.Clear();
            report(progress = progress with { Copied = progress.Copied + batch.Length });
        }

        if (after is not null)
        {
            await writer.Database.ExecuteSqlRawAsync(after, cancellationToken);
        }

        var arrived = await writer.Set<T>().LongCountAsync(cancellationToken);
        return arrived == progress.Total
            ? arrived
            : throw new InvalidOperationException(
                FormattableString.Invariant($"{progress.Table} has {progress.Total} rows but {arrived} arrived")
            );
    }
}
