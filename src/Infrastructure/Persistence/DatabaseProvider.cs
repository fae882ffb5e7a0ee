using Microsoft.EntityFrameworkCore.Storage;

namespace FloodPlatform.Infrastructure.Persistence;

internal enum StorageFault
{
    /// <summary>A fault in our own code, or in the request.</summary>
    None,
    Unreachable,
    Full,
}

/// <summary>All that differs between databases.</summary>
internal abstract class DatabaseProvider : IDisposable
{
    /// <summary>Says where the data is, without any secret.</summary>
    public abstract string Location { get; }

    /// <summary>Raises the version of scope <c>@scope</c>, locks its row until the transaction ends, and returns the new version.</summary>
    public abstract string RaiseVersionSql { get; }

    public abstract FloodContext CreateContext();

    /// <summary>Creates the database if need be, and keeps other processes from migrating it until disposed.</summary>
    public abstract Task<IAsyncDisposable> BeginMigrationAsync(FloodContext context, CancellationToken cancellationToken);

    public abstract Task<IDbContextTransaction> BeginSnapshotAsync(FloodContext context, CancellationToken cancellationToken);

    public abstract Task<IDbContextTransaction> BeginWriteAsync(FloodContext context, CancellationToken cancellationToken);

    /// <summary>Called once for each <see cref="BeginWriteAsync"/> that succeeded, after its transaction has ended.</summary>
    public virtual void EndWrite()
    {
    }

    public StorageFault Classify(Exception exception) =>
        ClassifyOwn(exception) ?? (exception.InnerException is { } inner ? Classify(inner) : StorageFault.None);

    public abstract void Dispose();

    /// <summary>Null for an exception that is not this database's.</summary>
    protected abstract StorageFault? ClassifyOwn(Exception exception);
}
