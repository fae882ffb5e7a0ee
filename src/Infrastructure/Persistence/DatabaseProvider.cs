using System.Data;
using System.Data.Common;
using FloodPlatform.Domain.Areas;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Persistence;

internal enum StorageFault
{
    /// <summary>A fault in our own code, or in the request.</summary>
    None,

    /// <summary>A lost connection, a failover or a deadlock: the same work may well succeed in a moment.</summary>
    Passing,
    Unavailable,
    Full,
}

/// <summary>All that differs between databases.</summary>
internal abstract class DatabaseProvider : IDisposable
{
    /// <summary>Says where the data is, without any secret.</summary>
    public abstract string Location { get; }

    /// <summary>Raises the version of scope <c>@scope</c>, locks its row until the transaction ends, and returns the new version.</summary>
    public abstract string RaiseVersionSql { get; }

    /// <summary>The level at which a transaction reads one moment's data and holds up nobody.</summary>
    public abstract IsolationLevel SnapshotLevel { get; }

    /// <summary>The level at which a transaction that has waited for a lock reads what its holder wrote.</summary>
    public virtual IsolationLevel WriteLevel => IsolationLevel.ReadCommitted;

    public virtual bool HasOneWriter => false;

    public abstract FloodContext CreateContext();

    /// <summary>The model takes half of the start, so another core builds it while the host is put together. A failure shows again on first use.</summary>
    public void BeginBuildingModel() =>
        _ = Task.Run(() =>
        {
            using var context = CreateContext();
            return context.Model;
        });

    /// <summary>Creates the database if need be, and keeps other processes from migrating it until disposed.</summary>
    public abstract Task<IAsyncDisposable> BeginMigrationAsync(FloodContext context, CancellationToken cancellationToken);

    /// <summary>By index: all rows whose shape meets the box, and perhaps some that only come near it.</summary>
    public abstract IQueryable<T> Near<T>(DbSet<T> table, Envelope box)
        where T : SpatialEntity;

    /// <summary>What to run before and after rows that bring their own ids are put into a table that would number them.</summary>
    public virtual (string? Before, string? After) KeepIdsSql(string table) => (null, null);

    public StorageFault Classify(Exception exception) =>
        ClassifyOwn(exception) ?? (exception.InnerException is { } inner ? Classify(inner) : StorageFault.None);

    public abstract void Dispose();

    protected static string TableOf(IEntityType type) => type.GetTableName()!;

    protected static byte[] WkbOf(Envelope box) => Shape.Of(Shape.Factory.ToGeometry(box)).Wkb;

    /// <summary>Another instance may be creating it at the same moment.</summary>
    protected static async Task CreateIfMissingAsync(FloodContext context, CancellationToken cancellationToken)
    {
        var creator = context.GetService<IRelationalDatabaseCreator>();
        try
        {
            if (!await creator.ExistsAsync(cancellationToken))
            {
                await creator.CreateAsync(cancellationToken);
            }
        }
        catch (DbException)
        {
            if (!await creator.ExistsAsync(cancellationToken))
            {
                throw;
            }
        }
    }

    /// <summary>Takes a lock that lasts as long as the connection, which the caller then holds.</summary>
    protected static async Task<IAsyncDisposable> HoldAsync(DbConnection connection, string lockSql, CancellationToken cancellationToken)
    {
        try
        {
            await connection.OpenAsync(cancellationToken);
            await using var command = connection.CreateCommand();
            (command.CommandText, command.CommandTimeout) = (lockSql, 600);
            await command.ExecuteNonQueryAsync(cancellationToken);
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    /// <summary>Null for an exception that is not this database's.</summary>
    protected abstract StorageFault? ClassifyOwn(Exception exception);
}
