using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>
/// Background work that is tried again and again, whatever went wrong the last time. It is paced by the
/// real clock; whether anything is due is for the work to decide.
/// </summary>
internal abstract partial class RepeatingService(TimeSpan interval, ILogger logger) : BackgroundService, IHostedLifecycleService
{
    private readonly TaskCompletionSource _listening = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Task StartingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StartedAsync(CancellationToken cancellationToken) => Task.FromResult(_listening.TrySetResult());

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // A start that fails must claim no work.
        await _listening.Task.WaitAsync(stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var failing = false;
        while (await PauseAsync(stoppingToken))
        {
            try
            {
                await RunOnceAsync(stoppingToken);
                if (failing)
                {
                    LogRecovered(logger);
                }

                failing = false;
            }
            catch (Exception exception)
            {
                // Once for an outage, not once for each try.
                if (!failing && !stoppingToken.IsCancellationRequested)
                {
                    LogFailure(
                        logger,
                        GetType().Name,
                        exception.GetBaseException().Message,
                        exception is StorageUnavailableException ? null : exception
                    );
                }

                failing = true;
            }
        }
    }

    protected abstract Task RunOnceAsync(CancellationToken cancellationToken);

    /// <summary>Also before the first round, which leaves the first moments of a start to requests. Gives whether to go on.</summary>
    private async Task<bool> PauseAsync(CancellationToken stoppingToken)
    {
        await Task.Delay(interval, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return !stoppingToken.IsCancellationRequested;
    }

    [LoggerMessage(LogLevel.Error, "{Work:l} failed and will be tried again: {Cause}")]
    private static partial void LogFailure(ILogger logger, string work, string cause, Exception? exception);

    [LoggerMessage(LogLevel.Information, "Background work that was failing runs again")]
    private static partial void LogRecovered(ILogger logger);
}
