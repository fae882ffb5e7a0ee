using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Rasters;

/// <summary>A PNG of an event, for its email. The newest wins.</summary>
public sealed class MapImage(CountryCode country, Hazard hazard, EventName eventName, StoredFile file, DateTimeOffset uploadedAt)
{
    public long Id { get; private init; }

    public CountryCode Country { get; private init; } = country;

    public Hazard Hazard { get; private init; } = hazard;

    public EventName EventName { get; private init; } = eventName;

    public StoredFile File { get; private init; } = file;

    public DateTimeOffset UploadedAt { get; private init; } = uploadedAt;
}
