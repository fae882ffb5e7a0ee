using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

public interface IEmailWriter
{
    Task<Email> WriteActiveAsync(ForecastSetup setup, IReadOnlyList<EventView> events, DateTimeOffset now);

    Task<Email> WriteEndedAsync(ForecastSetup setup, IReadOnlyList<ForecastEvent> events, DateTimeOffset now);
}
