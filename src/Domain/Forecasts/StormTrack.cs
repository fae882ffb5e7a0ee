namespace FloodPlatform.Domain.Forecasts;

public enum StormCategory
{
    TD,
    TS,
    STS,
    TY,
    STY,
}

public enum Landfall
{
    PassesOffshore,
    Expected,
    TooEarlyToTell,
}

/// <param name="WindSpeed">In km/h.</param>
public sealed record TrackPoint(
    double Longitude,
    double Latitude,
    DateTimeOffset At,
    int WindSpeed,
    StormCategory Category,
    bool FirstLandfall,
    bool ClosestToLand
);

public sealed class StormTrack(EventName eventName) : PeriodUpload
{
    public EventName EventName { get; private init; } = eventName;

    public LeadTime LeadTime { get; private set; }

    /// <summary>In time order.</summary>
    public IReadOnlyList<TrackPoint> Points { get; private set; } = [];

    public bool IsSevere => Points.Any(point => point.Category >= StormCategory.STS);

    public Landfall Landfall =>
        Points.Any(point => point.FirstLandfall) ? Landfall.Expected
        : Points is [.., { ClosestToLand: true }] ? Landfall.TooEarlyToTell
        : Landfall.PassesOffshore;

    public void Receive(UploadStamp stamp, LeadTime leadTime, IEnumerable<TrackPoint> points)
    {
        Stamp(stamp);
        (LeadTime, Points) = (leadTime, [.. points.OrderBy(point => point.At)]);
    }
}
