using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>How recent a forecast is, and what its timeline says.</summary>
public sealed record ForecastStanding(
    DateTimeOffset? LatestUploadAt,
    Period? Period,
    bool IsHalfUploaded,
    bool IsOverdue,
    Timeline Timeline
);

/// <param name="EventName">Unnamed for the highest alert over all events.</param>
[AnyUser]
public sealed record GetForecastStanding(CountryCode Country, Hazard Hazard, EventName EventName = default)
    : IQuery<ForecastStanding>,
        IInForecast;

internal sealed class GetForecastStandingHandler(ForecastDesk desk, TimeProvider clock)
    : IRequestHandler<GetForecastStanding, ForecastStanding>
{
    public async Task<ForecastStanding> Handle(GetForecastStanding request, CancellationToken cancellationToken)
    {
        var forecast = (await desk.ReadAsync(request, cancellationToken)).Forecast;
        var filter = new EventFilter(request.EventName);
        var timeline = Timeline.Highest(forecast.Outlook.Where(item => filter.Admits(item.Name)).Select(item => item.Timeline));
        return new ForecastStanding(
            forecast.LatestUploadAt,
            forecast.CurrentPeriod,
            forecast.IsHalfUploaded,
            forecast.IsOverdue(clock.Now()),
            timeline
        );
    }
}
