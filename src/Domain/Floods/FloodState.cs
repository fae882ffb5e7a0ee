namespace FloodPlatform.Domain.Floods;

/// <summary>How deep an area is observed to be flooded. A dry area has no state.</summary>
public enum FloodState
{
    Unknown = 1,
    Minor = 2,
    Moderate = 3,
    Severe = 4,
}
