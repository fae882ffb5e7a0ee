using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Rasters;

/// <summary>A PNG of an event, for its email. The newest wins.</summary>
public sealed class MapImage(CountryCode country, Hazard hazard, EventName eventName, StoredFile file)
{
    public long Id { get; private init; }

    public CountryCode Country { get; private init; } = country;

    public Hazard Hazard { get; private init; } = hazard;

    public EventName EventName { get; private init; } = eventName;

    public StoredFile File { get; private init; } = file;

    /// <summary>A larger one could get the whole warning refused by a mail server.</summary>
    public bool FitsInEmail => File.Length <= 2 * 1024 * 1024;
}
