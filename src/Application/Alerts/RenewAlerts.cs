using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Floods;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Alerts;

/// <summary>Sends an Update for each of our alerts that would otherwise expire while its flood or event lasts.</summary>
[Allow(Role.Admin)]
public sealed record RenewAlerts : IRequest<Unit>;

internal sealed class RenewAlertsHandler(
    IDatabase database,
    ITransactions transactions,
    AtlasReader atlasReader,
    ForecastDesk desk,
    AlertIssuer issuer,
    ForecastAlerts forecasts,
    TimeProvider clock
) : IRequestHandler<RenewAlerts, Unit>
{
    private const int AreasPerTransaction = 100;

    public async Task<Unit> Handle(RenewAlerts request, CancellationToken cancellationToken)
    {
        var now = clock.Now();
        var due = await transactions.ReadAsync(
            token =>
                database
                    .AlertChains.Where(chain => chain.RenewAt <= now)
                    .Select(chain => new
                    {
                        chain.Thread,
                        chain.Head.Country,
                        chain.Head.Hazard,
                    })
                    .ToListAsync(token),
            cancellationToken
        );
        foreach (var threads in due.Where(chain => chain.Hazard is null).Select(chain => chain.Thread).Chunk(AreasPerTransaction))
        {
            await transactions.WriteAsync(token => RenewAreasAsync(threads, token), cancellationToken);
        }

        foreach (var chain in due.Where(chain => chain.Hazard is not null).DistinctBy(chain => (chain.Country, chain.Hazard)))
        {
            await transactions.WriteAsync(token => RenewForecastAsync(chain.Country!.Value, chain.Hazard!, token), cancellationToken);
        }

        return Unit.Value;
    }

    private async Task RenewAreasAsync(string[] threads, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Floods, cancellationToken);
        var atlas = await atlasReader.GetAsync(cancellationToken);
        var floods = (await database.CurrentFloodsAsync(cancellationToken)).Values.ToDictionary(flood => AlertDraft.ThreadOf(flood.AreaId));
        var drafts = threads.Select(thread =>
            (
                thread,
                floods.GetValueOrDefault(thread) is { } flood
                    ? AlertDraft.Of(atlas.Area(flood.AreaId), flood.State, flood.ReportedAt, atlas)
                    : null
            )
        );
        await issuer.IssueAsync([.. drafts], atlas, cancellationToken);
    }

    /// <summary>A dry run may have closed the events, after which the hazard could be removed; its alerts are then simply cancelled.</summary>
    private async Task RenewForecastAsync(CountryCode country, Hazard hazard, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Forecast(country, hazard), cancellationToken);
        var atlas = await atlasReader.GetAsync(cancellationToken);
        if (atlas.Country(country).Hazards.Any(settings => settings.Hazard == hazard))
        {
            await forecasts.RenewAsync(await desk.LockAsync(country, hazard, cancellationToken), cancellationToken);
            return;
        }

        var threads = await database
            .AlertChains.Where(chain => chain.Head.Country == country && chain.Head.Hazard == hazard)
            .Select(chain => chain.Thread)
            .ToListAsync(cancellationToken);
        await issuer.IssueAsync(threads.ConvertAll(thread => (thread, (AlertDraft?)null)), atlas, cancellationToken);
    }
}
