using AutoMapper;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

/// <summary>Claims the poll, fetches with no transaction open, and stores what came in one.</summary>
/// <param name="OnlyIfDue">For the schedule, on which several instances may ask at once.</param>
[Allow(Role.Admin)]
public sealed record PollSource(string Name, bool OnlyIfDue = false) : IRequest<SourceView>;

internal sealed class PollSourceHandler(
    IDatabase database,
    ITransactions transactions,
    IEnumerable<IHarvester> harvesters,
    HarvestStore store,
    VillageForecasts villages,
    IMapper mapper,
    TimeProvider clock
) : IRequestHandler<PollSource, SourceView>
{
    public async Task<SourceView> Handle(PollSource request, CancellationToken cancellationToken)
    {
        var (source, isClaimed) = await transactions.WriteAsync(token => ClaimAsync(request, token), cancellationToken);
        if (source.Kind == SourceKind.BmkgForecast)
        {
            await villages.RefreshRecentAsync(source, cancellationToken);
            return mapper.Map<SourceView>(
                await transactions.ReadAsync(
                    token => database.Sources.SingleOrDefaultAsync(other => other.Name == source.Name, token),
                    cancellationToken
                ) ?? source
            );
        }

        try
        {
            if (isClaimed)
            {
                var harvest = await harvesters.First(harvester => harvester.Handles(source.Kind)).HarvestAsync(source, cancellationToken);
                source = await EndAsync(
                    source,
                    (current, token) => store.StoreAsync(current, source.PollsBegun, harvest, token),
                    cancellationToken
                );
            }
        }
        catch (Exception exception) when (exception is not (OperationCanceledException or StorageUnavailableException))
        {
            // A fault of our own shows as a failing source too, and is then passed on.
            source = await EndAsync(source, (current, _) => Fail(current, source.PollsBegun, exception), cancellationToken);
            if (exception is not (SourceException or RefusalException))
            {
                throw;
            }
        }

        return mapper.Map<SourceView>(source);
    }

    private Task Fail(Source source, int poll, Exception exception)
    {
        source.Fail(poll, exception.Message, (exception as SourceException)?.RetryAfter, clock.Now());
        return Task.CompletedTask;
    }

    private async Task<(Source, bool)> ClaimAsync(PollSource request, CancellationToken cancellationToken)
    {
        var source = await database.LockSourceAsync(request.Name, cancellationToken);
        var isClaimed = !request.OnlyIfDue || source.IsDue(clock.Now());
        if (isClaimed)
        {
            source.BeginPoll(clock.Now());
        }

        return (source, isClaimed);
    }

    private Task<Source> EndAsync(Source claimed, Func<Source, CancellationToken, Task> end, CancellationToken cancellationToken) =>
        transactions.WriteAsync(
            async token =>
            {
                var current = await database.LockSourceAsync(claimed.Name, token);
                if (current.Accepts(claimed.PollsBegun) && current.PollsBegun >= claimed.PollsBegun)
                {
                    await end(current, token);
                }

                return current;
            },
            cancellationToken
        );
}
