using Microsoft.Extensions.Logging;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>Reads the data versions often enough that another instance's write shows here within a second.</summary>
internal sealed class DataChangeWatcher(DatabaseProvider provider, DataChanges changes, ILogger<DataChangeWatcher> logger)
    : RepeatingService(TimeSpan.FromMilliseconds(200), logger)
{
    /// <summary>A database that hangs is as good as down, and a driver may take much longer to say so.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    protected override async Task RunOnceAsync(CancellationToken cancellationToken)
    {
        try
        {
            changes.Observed(await ReadAsync(cancellationToken).WaitAsync(Patience, cancellationToken));
        }
        catch (Exception exception) when (!cancellationToken.IsCancellationRequested)
        {
            changes.ObservationFailed();
            throw new StorageUnavailableException("The database is not available", exception);
        }
    }

    private async Task<List<DataVersion>> ReadAsync(CancellationToken cancellationToken)
    {
        await using var context = provider.CreateContext();

        // On SQL Server a plain read would wait for each writer's lock.
        await using var snapshot = await context.Database.BeginTransactionAsync(provider.SnapshotLevel, cancellationToken);
        return await context.Set<DataVersion>().AsNoTracking().ToListAsync(cancellationToken);
    }
}
