using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>Reads the data versions often enough that another instance's write shows here within a second.</summary>
internal sealed partial class DataChangeWatcher(DatabaseProvider provider, DataChanges changes, ILogger<DataChangeWatcher> logger) : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // Paced by the real clock on purpose: this is about other processes, not about the time of day.
        using var timer = new PeriodicTimer(Interval);
        do
        {
            await ObserveAsync(stoppingToken);
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private async Task ObserveAsync(CancellationToken stoppingToken)
    {
        var wasFailing = changes.Unconfirmed is not null;
        try
        {
            // A database that hangs is as good as down, and a driver may take much longer to say so.
            changes.Observed(await ReadAsync(stoppingToken).WaitAsync(Patience, stoppingToken));
            if (wasFailing)
            {
                LogRecovered();
            }
        }
        catch (Exception exception) when (!stoppingToken.IsCancellationRequested)
        {
            changes.ObservationFailed();
            if (!wasFailing)
            {
                LogLost(exception.GetBaseException().Message);
            }
        }
    }

    private async Task<List<DataVersion>> ReadAsync(CancellationToken cancellationToken)
    {
        await using var context = provider.CreateContext();
        return await context.Set<DataVersion>().AsNoTracking().ToListAsync(cancellationToken);
    }

    [LoggerMessage(LogLevel.Error, "The database does not answer: {Cause}")]
    private partial void LogLost(string cause);

    [LoggerMessage(LogLevel.Information, "The database answers again")]
    private partial void LogRecovered();
}
