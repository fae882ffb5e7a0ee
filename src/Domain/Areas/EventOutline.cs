using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Areas;

/// <summary>The fixed shape under which the national view shows events of one name.</summary>
public sealed class EventOutline(CountryCode country, Hazard hazard, EventName name, Shape shape)
{
    public long Id { get; private init; }

    public CountryCode Country { get; private init; } = country;

    public Hazard Hazard { get; private init; } = hazard;

    public EventName Name { get; private init; } = name;

    public Shape Shape { get; private init; } = shape;
}
