using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <param name="Areas">Those that it covers, most exposed first.</param>
public sealed record OpenEvent(ForecastSetup Setup, ForecastEvent Event, IReadOnlyList<EventAreaView> Areas);

public sealed record OpenForecast(ForecastSetup Setup, Forecast Forecast, IReadOnlyList<OpenEvent> Events)
{
    public Freshness FreshnessAt(DateTimeOffset now) =>
        Freshness.Of($"{Forecast.Country}/{Forecast.Hazard}", "forecast", Forecast.LatestUploadAt, Forecast.IsSilent(now), now);
}

/// <summary>Every forecast with its open events.</summary>
internal sealed record ForecastBoard(Atlas Atlas, IReadOnlyList<OpenForecast> Forecasts)
{
    public IEnumerable<OpenForecast> VisibleTo(Caller caller) =>
        Forecasts.Where(item => caller.MaySee(Atlas, item.Forecast.Country, item.Forecast.Hazard));
}

internal sealed class ForecastBoardReader(
    IDatabase database,
    ITransactions transactions,
    AtlasReader atlasReader,
    ForecastDesk desk,
    LiveValue<ForecastBoard> current
)
{
    public ValueTask<ForecastBoard> CurrentAsync(CancellationToken cancellationToken) =>
        current.GetAsync(
            DataKinds.Areas | DataKinds.Reference | DataKinds.Forecasts,
            (_, token) => transactions.ReadAsync(LoadAsync, token),
            cancellationToken
        );

    private static OpenEvent Open(EventView view)
    {
        var covered = view.Event.CoveredAreas().ToHashSet();
        return new OpenEvent(view.Setup, view.Event, [.. view.Areas.Where(area => covered.Contains(area.EventArea!))]);
    }

    private async Task<ForecastBoard> LoadAsync(CancellationToken cancellationToken)
    {
        var (atlas, forecasts) = (await atlasReader.GetAsync(cancellationToken), new List<OpenForecast>());
        foreach (var setup in atlas.Countries.SelectMany(atlas.Setups))
        {
            var file = await desk.ReadAsync(setup.Country.Code, setup.Hazard, cancellationToken);
            forecasts.Add(
                new OpenForecast(setup, file.Forecast, [.. (await file.ViewEventsAsync(database, cancellationToken)).Select(Open)])
            );
        }

        return new ForecastBoard(atlas, forecasts);
    }
}
