using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Weather;

/// <summary>Its warnings end with it.</summary>
[Allow(Role.Admin)]
public sealed record RemoveSource(string Name) : ICommand<Unit>;

internal sealed class RemoveSourceHandler(IDatabase database, Newsroom newsroom, TimeProvider clock) : IRequestHandler<RemoveSource, Unit>
{
    public async Task<Unit> Handle(RemoveSource request, CancellationToken cancellationToken)
    {
        database.Sources.Remove(await database.LockSourceAsync(request.Name, cancellationToken));
        foreach (var alert in await database.StandingAsync(request.Name, clock.Now(), cancellationToken))
        {
            alert.Unlist(clock.Now(), isSnapshot: true);
            newsroom.Add(null, [alert]);
        }

        return Unit.Value;
    }
}
