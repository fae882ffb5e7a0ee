using FloodPlatform.Application.Weather;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.Extensions.Logging;

namespace FloodPlatform.Infrastructure.Weather;

/// <summary>Polls each source when it is due, side by side, so that one that hangs holds up no other.</summary>
internal sealed class SourceSchedule(IServiceProvider services, ILogger<SourceSchedule> logger)
    : RepeatingService(TimeSpan.FromSeconds(1), logger)
{
    private readonly Dictionary<string, Task> _polls = [];

    protected override async Task RunOnceAsync(CancellationToken cancellationToken)
    {
        var ended = _polls.Where(poll => poll.Value.IsCompleted).ToList();
        ended.ForEach(poll => _polls.Remove(poll.Key));
        foreach (var name in (await services.SendAsSystemAsync(new ListDueSources(), cancellationToken)).Except(_polls.Keys).ToList())
        {
            _polls[name] = Task.Run(
                () => services.SendAsSystemAsync(new PollSource(name, OnlyIfDue: true), cancellationToken),
                cancellationToken
            );
        }

        // Brings their faults to the log.
        await Task.WhenAll(ended.Select(poll => poll.Value));
    }
}
