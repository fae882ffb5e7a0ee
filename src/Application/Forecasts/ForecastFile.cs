using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>One country's forecast for one hazard, and the way to the uploads and events that belong to it.</summary>
internal sealed class ForecastFile(IDatabase database, Atlas atlas, ForecastSetup setup, Forecast forecast)
{
    public Atlas Atlas => atlas;

    public ForecastSetup Setup => setup;

    public Forecast Forecast => forecast;

    public CountryCode Country => forecast.Country;

    public Hazard Hazard => forecast.Hazard;

    public IQueryable<ForecastEvent> Events => database.Events.Where(item => item.Country == Country && item.Hazard == Hazard);

    public IQueryable<T> All<T>(DbSet<T> uploads)
        where T : PeriodUpload => uploads.Where(upload => upload.Country == Country && upload.Hazard == Hazard);

    /// <summary>Nothing, if there is no such period.</summary>
    public IQueryable<T> In<T>(DbSet<T> uploads, Period? period)
        where T : PeriodUpload
    {
        var start = period?.Start ?? Instants.Latest;
        return All(uploads).Where(upload => upload.PeriodStart == start);
    }

    public IQueryable<T> Current<T>(DbSet<T> uploads)
        where T : PeriodUpload => In(uploads, forecast.CurrentPeriod);

    /// <summary>The current period's; until there is any exposure to set that period, the newest there are.</summary>
    public async Task<IQueryable<T>> ShownAsync<T>(DbSet<T> uploads, CancellationToken cancellationToken)
        where T : PeriodUpload
    {
        var latest = forecast.LatestUploadAt
            ?? await All(uploads)
                .OrderByDescending(upload => upload.PeriodStart)
                .Select(upload => (DateTimeOffset?)upload.PeriodStart)
                .FirstOrDefaultAsync(cancellationToken);
        return In(uploads, latest is { } at ? Hazard.PeriodOf(at) : null);
    }

    public Task<List<ForecastEvent>> OpenEventsAsync(CancellationToken cancellationToken) =>
        Events.Where(item => !item.IsClosed).Include(item => item.Areas.Where(area => !area.IsClosed)).ToListAsync(cancellationToken);

    public Area? AreaOf(EventArea area) => atlas.AtLevel(Country, setup.EventLevel).GetValueOrDefault(area.PlaceCode);

    public async Task<LevelForecast> LevelAsync(int level, EventFilter filter, CancellationToken cancellationToken)
    {
        var layers = await Current(database.Layers).Where(layer => layer.Level == level).ToListAsync(cancellationToken);
        var leadTime = filter.LeadTimeFor(setup);
        layers.RemoveAll(layer => !filter.Admits(layer.EventName) || (leadTime is not null && layer.LeadTime != leadTime));
        return new LevelForecast(setup, atlas, level, layers, await OpenEventsAsync(cancellationToken));
    }

    /// <summary>Takes a step of the life cycle on the current period as it now stands, and answers what that was.</summary>
    public async Task<PeriodForecast?> DeriveAsync(Action<EventLifeCycle> step, CancellationToken cancellationToken)
    {
        if (forecast.CurrentPeriod is not { } period)
        {
            return null;
        }

        await database.FlushAsync(cancellationToken);
        var layers = await Current(database.Layers).Where(layer => layer.Level == setup.EventLevel).ToListAsync(cancellationToken);
        var uploads = new PeriodForecast(setup, period, layers, await Current(database.Timelines).ToListAsync(cancellationToken));
        var lifeCycle = new EventLifeCycle(forecast, uploads, await OpenEventsAsync(cancellationToken));
        step(lifeCycle);
        database.Events.AddRange(lifeCycle.Opened);
        return uploads;
    }
}
