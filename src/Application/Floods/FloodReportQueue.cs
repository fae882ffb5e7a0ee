using System.Threading.Channels;

namespace FloodPlatform.Application.Floods;

/// <summary>Commits all reports that are waiting in one transaction. None is acknowledged before that, and none waits for others to come.</summary>
internal sealed class FloodReportQueue : IDisposable
{
    private readonly Channel<Waiting> _waiting = Channel.CreateUnbounded<Waiting>(new UnboundedChannelOptions { SingleReader = true });
    private readonly IServiceProvider _services;

    public FloodReportQueue(IServiceProvider services)
    {
        _services = services;

        // It must not hold on to the request that happened to come first.
        using (ExecutionContext.SuppressFlow())
        {
            _ = Task.Run(DrainAsync);
        }
    }

    /// <summary>Gives the refusal, if this one was refused.</summary>
    public Task<RefusalException?> CommitAsync(SentReport report, CancellationToken cancellationToken)
    {
        var waiting = new Waiting(report, new(TaskCreationOptions.RunContinuationsAsynchronously));
        ObjectDisposedException.ThrowIf(!_waiting.Writer.TryWrite(waiting), this);
        return waiting.Outcome.Task.WaitAsync(cancellationToken);
    }

    public void Dispose() => _waiting.Writer.TryComplete();

    private async Task DrainAsync()
    {
        while (await _waiting.Reader.WaitToReadAsync())
        {
            var batch = new List<Waiting>();
            while (batch.Count < FloodLog.LargestBatch && _waiting.Reader.TryRead(out var next))
            {
                batch.Add(next);
            }

            await CommitAsync(batch);
        }
    }

    private async Task CommitAsync(List<Waiting> batch)
    {
        try
        {
            var refusals = await _services.InScopeAsync(
                (FloodLog log) => log.AppendAsync(batch.ConvertAll(item => item.Report), CancellationToken.None)
            );
            batch.Zip(refusals).ToList().ForEach(pair => pair.First.Outcome.SetResult(pair.Second));
        }
        catch (Exception exception) when (batch.Count > 1 && exception is not StorageUnavailableException)
        {
            // A fault in one report must not lose the others.
            foreach (var alone in batch)
            {
                await CommitAsync([alone]);
            }
        }
        catch (Exception exception)
        {
            batch.ForEach(item => item.Outcome.SetException(exception));
        }
    }

    private sealed record Waiting(SentReport Report, TaskCompletionSource<RefusalException?> Outcome);
}
