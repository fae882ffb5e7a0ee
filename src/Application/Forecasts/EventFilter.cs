using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Narrows a dashboard read. Without a name it is about every event.</summary>
public sealed record EventFilter(EventName Name = default, LeadTime? LeadTime = null)
{
    internal bool Admits(EventName name) => Name.IsUnnamed || Name == name;

    internal LeadTime? LeadTimeFor(ForecastSetup setup) => LeadTime is { } asked ? setup.Round(asked) : null;
}
