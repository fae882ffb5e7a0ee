using System.Runtime.CompilerServices;
using FloodPlatform.Application.Floods;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Situation;

namespace FloodPlatform.Application.Situation;

/// <summary>Without any changes it is a sign of life.</summary>
/// <param name="Position">Where to resume after it.</param>
/// <param name="HasGap">Changes before it are lost to this reader, who has to read everything afresh.</param>
public sealed record StreamPart(long Position, IReadOnlyList<(long Position, Change Change)> Changes, bool HasGap = false);

/// <summary>Ends only when the caller's token does, or the database goes away.</summary>
/// <param name="After">Null to start from now.</param>
[Public]
public sealed record WatchChanges(CountryCode? Country, string? Region, long? After) : IRequest<IAsyncEnumerable<StreamPart>>;

internal sealed class WatchChangesHandler(ChangeReader reader, IDataChanges changes, IServiceProvider services, Caller caller)
    : IRequestHandler<WatchChanges, IAsyncEnumerable<StreamPart>>
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(10);

    private long _userReadAt = changes.Tick;

    public async Task<IAsyncEnumerable<StreamPart>> Handle(WatchChanges request, CancellationToken cancellationToken)
    {
        // A misspelt filter would be a stream of silence.
        var atlas = (await reader.RecentAsync(cancellationToken)).Atlas;
        new AreaSelection(request.Country?.ToString(), Field: "country").DemandKnown(atlas);
        new AreaSelection(request.Region, Field: "region").DemandKnown(atlas);

        var end = ChangeSet.EndOf(await reader.LastNumberAsync(cancellationToken));
        return WatchAsync(request, new StreamPart(Math.Min(request.After ?? end, end), [], HasGap: request.After > end), cancellationToken);
    }

    private async IAsyncEnumerable<StreamPart> WatchAsync(
        WatchChanges request,
        StreamPart part,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
    {
        yield return part;
        var sentAt = TimeProvider.System.GetTimestamp();
        while (changes.Unconfirmed is null && await IsStillAdmittedAsync(cancellationToken))
        {
            var next = changes.NextInStream;
            var (recent, wanted) = (await reader.RecentAsync(cancellationToken), ChangeSet.NumberAt(part.Position));
            if (wanted > recent.Last)
            {
                await next.WaitAsync(Heartbeat, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                cancellationToken.ThrowIfCancellationRequested();
                part = new StreamPart(part.Position, []);
            }
            else
            {
                var (sets, position) = (await reader.FromAsync(wanted, recent, cancellationToken), part.Position);
                part =
                    sets is [var first, ..] && first.Number == wanted
                        ? new StreamPart(
                            ChangeSet.EndOf(sets[^1].Number),
                            [.. sets.SelectMany(set => set.After(position)).Where(item => IsFor(request, item.Change.Reach, recent.Atlas))]
                        )
                        : new StreamPart(ChangeSet.EndOf(recent.Last), [], HasGap: true);
            }

            if (part.Changes.Count > 0 || part.HasGap || TimeProvider.System.GetElapsedTime(sentAt) >= Heartbeat / 2)
            {
                yield return part;
                sentAt = TimeProvider.System.GetTimestamp();
            }
        }
    }

    private bool IsFor(WatchChanges request, Reach reach, Atlas atlas) =>
        reach.Includes(request.Country, request.Region) && (reach.Hazard is null || caller.MaySee(atlas, reach.Countries[0], reach.Hazard));

    /// <summary>A stream outlives changes to its user, so it takes them up.</summary>
    private async ValueTask<bool> IsStillAdmittedAsync(CancellationToken cancellationToken)
    {
        if (!caller.IsKnown || !changes.ChangedSince(DataKinds.Users, _userReadAt))
        {
            return true;
        }

        (_userReadAt, var before) = (changes.Tick, caller.User);
        var user = await services.ReadAsync(
            (database, token) => database.Users.SingleOrDefaultAsync(user => user.Id == before.Id, token),
            cancellationToken
        );
        caller.Become(user ?? before);
        return user?.PasswordVersion == before.PasswordVersion;
    }
}
