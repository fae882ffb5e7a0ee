using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Assets;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Situation;

public sealed record ForecastOverview(
    OpenForecast Open,
    IReadOnlyList<LeadTime> Rasters,
    IReadOnlyList<PointView> Stations,
    IReadOnlyList<StormTrack> Tracks
);

/// <param name="PrivateForecasts">How many the caller is not shown, so that a page can say that its calm is not the whole story.</param>
public sealed record Overview(
    Atlas Atlas,
    IReadOnlyList<ForecastOverview> Forecasts,
    int PrivateForecasts,
    IReadOnlyList<Freshness> Freshness
);

/// <summary>What a map needs besides outlines, states and alerts.</summary>
/// <param name="Country">Null for no forecasts, just the places to choose from.</param>
[Public]
public sealed record GetOverview(CountryCode? Country) : IRequest<Overview>;

internal sealed class GetOverviewHandler(
    IDatabase database,
    ITransactions transactions,
    ForecastBoardReader forecastBoards,
    AlertBoardReader alertBoards,
    Caller caller,
    TimeProvider clock
) : IRequestHandler<GetOverview, Overview>
{
    public async Task<Overview> Handle(GetOverview request, CancellationToken cancellationToken)
    {
        var (board, alerts, now) = (
            await forecastBoards.CurrentAsync(cancellationToken),
            await alertBoards.CurrentAsync(cancellationToken),
            clock.Now()
        );
        var visible = board.VisibleTo(caller).Where(item => item.Forecast.Country == request.Country).ToList();
        var forecasts = await transactions.ReadAsync(
            async token =>
                await visible
                    .ToAsyncEnumerable()
                    .Select(async (item, inner) => await DescribeAsync(item, board.Atlas, inner))
                    .ToListAsync(token),
            cancellationToken
        );
        return new Overview(
            board.Atlas,
            forecasts,
            board.Forecasts.Count(item => item.Forecast.Country == request.Country) - visible.Count,
            [.. visible.Select(item => item.FreshnessAt(now)), .. alerts.FreshnessAt(now)]
        );
    }

    private async Task<ForecastOverview> DescribeAsync(OpenForecast open, Atlas atlas, CancellationToken cancellationToken)
    {
        var file = new ForecastFile(database, atlas, open.Setup, open.Forecast);
        return new ForecastOverview(
            open,
            await (await file.ShownAsync(database.Rasters, cancellationToken))
                .Select(raster => raster.LeadTime)
                .Distinct()
                .ToListAsync(cancellationToken),
            file.Hazard.IsStationBased
                ? await database.ViewPointsAsync(file.Country, PointCategory.Stations, [file], cancellationToken)
                : [],
            await (await file.ShownAsync(database.Tracks, cancellationToken)).OrderBy(track => track.Id).ToListAsync(cancellationToken)
        );
    }
}
