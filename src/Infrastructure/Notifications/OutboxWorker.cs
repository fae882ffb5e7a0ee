using FloodPlatform.Application.Notifications;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.Extensions.Logging;

namespace FloodPlatform.Infrastructure.Notifications;

/// <summary>Drains one channel, so that an outage of one holds up no other.</summary>
internal sealed class OutboxWorker<TSender>(TSender sender, IServiceProvider services, ILogger<TSender> logger)
    : RepeatingService(TimeSpan.FromMilliseconds(500), logger)
    where TSender : IChannelSender
{
    private const int Lanes = 3;

    private readonly List<Task> _lanes = [];

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await Task.WhenAll(_lanes).WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>While a recipient keeps one lane waiting for its time-out, another takes the messages that come in the meantime.</summary>
    protected override async Task RunOnceAsync(CancellationToken cancellationToken)
    {
        var ended = _lanes.FindAll(lane => lane.IsCompleted);
        _lanes.RemoveAll(ended.Contains);
        if (sender.IsConfigured && _lanes.Count < Lanes)
        {
            _lanes.Add(Task.Run(() => DrainAsync(cancellationToken), cancellationToken));
        }

        await Task.WhenAll(ended);
    }

    private async Task DrainAsync(CancellationToken cancellationToken)
    {
        while (await services.SendAsSystemAsync(new DeliverMessages(sender.Channel), cancellationToken) > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
        }
    }
}
