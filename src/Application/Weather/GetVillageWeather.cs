using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

public sealed record VillageWeatherView(VillageCode Code, VillageWeather Weather, DateTimeOffset FetchedAt, bool IsStale)
{
    internal static VillageWeatherView? Of(VillageForecast? forecast, Source source, DateTimeOffset now) =>
        forecast is { Weather: { } weather, FetchedAt: { } fetched }
            ? new(forecast.Code, weather, fetched, forecast.IsStale(source.Interval, now))
            : null;
}

[Public]
public sealed record GetVillageWeather(VillageCode Code) : IRequest<VillageWeatherView>;

internal sealed class GetVillageWeatherHandler(AlertBoardReader boards, VillageForecasts villages, TimeProvider clock)
    : IRequestHandler<GetVillageWeather, VillageWeatherView>
{
    public async Task<VillageWeatherView> Handle(GetVillageWeather request, CancellationToken cancellationToken)
    {
        var source = (await boards.CurrentAsync(cancellationToken)).VillageSource
            ?? throw new RefusalException(Refusal.Unavailable, "No bmkg-forecast source is turned on");
        var forecast = await villages.CurrentAsync(source, request.Code).WaitAsync(cancellationToken);
        return VillageWeatherView.Of(forecast, source, clock.Now())
            ?? throw forecast switch
            {
                { FetchedAt: not null } => RefusalException.NotFound($"BMKG has no forecast for {request.Code}"),
                { Error: { } error } => new RefusalException(Refusal.Unavailable, $"BMKG's forecast could not be fetched: {error}"),
                _ => new RefusalException(Refusal.Throttled, "BMKG allows no more requests in this minute"),
            };
    }
}
