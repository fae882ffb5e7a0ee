using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Floods;

public sealed class Gauge(string regionCode, string code)
{
    /// <summary>How long a reading stays on show.</summary>
    public static readonly TimeSpan Window = TimeSpan.FromHours(12);

    public long Id { get; private init; }

    public string RegionCode { get; private init; } = regionCode;

    public string Code { get; private init; } = code;

    public string Name { get; private set; } = code;

    public Shape Shape { get; private set; } = null!;

    public void Describe(string? name, double longitude, double latitude) =>
        (Name, Shape) = (name ?? Name, Shape.Point(longitude, latitude));
}

public sealed class GaugeReading
{
    public GaugeReading(Gauge gauge, DateTimeOffset measuredAt) => (Gauge, MeasuredAt) = (gauge, measuredAt);

    private GaugeReading() { }

    public long GaugeId { get; private init; }

    public Gauge Gauge { get; private init; } = null!;

    public DateTimeOffset MeasuredAt { get; private init; }

    /// <summary>In centimetres.</summary>
    public double Depth { get; private set; }

    public int? WarningLevel { get; private set; }

    public string? WarningName { get; private set; }

    public void Record(double depth, int? warningLevel, string? warningName) =>
        (Depth, WarningLevel, WarningName) = (depth, warningLevel, warningName);
}
