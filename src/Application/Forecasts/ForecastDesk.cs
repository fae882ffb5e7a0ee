using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Opens the forecast of one country and hazard, to read it or to change it.</summary>
internal sealed class ForecastDesk(IDatabase database, AtlasReader atlasReader, ForecastNews news)
{
    public Task<ForecastFile> ReadAsync(IInForecast request, CancellationToken cancellationToken) =>
        ReadAsync(request.Country, request.Hazard, cancellationToken);

    public async Task<ForecastFile> ReadAsync(CountryCode country, Hazard hazard, CancellationToken cancellationToken)
    {
        var atlas = await atlasReader.GetAsync(cancellationToken);
        var setup = atlas.Setup(country, hazard);
        return new ForecastFile(
            database,
            atlas,
            setup,
            await database.Forecasts.FindAsync([country, hazard], cancellationToken) ?? new Forecast(country, hazard)
        );
    }

    public Task<ForecastFile> LockAsync(IInForecast request, CancellationToken cancellationToken) =>
        LockAsync(request.Country, request.Hazard, cancellationToken);

    public async Task<ForecastFile> LockAsync(CountryCode country, Hazard hazard, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Forecast(country, hazard), cancellationToken);
        var file = await ReadAsync(country, hazard, cancellationToken);
        news.WatchEvents();
        if (database.Forecasts.Entry(file.Forecast).State == EntityState.Detached)
        {
            database.Forecasts.Add(file.Forecast);
        }

        return file;
    }
}
