using System.Globalization;
using System.Runtime.CompilerServices;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>Times and outlines as CAP spells them.</summary>
internal static class CapText
{
    private static readonly ConditionalWeakTable<Shape, string[]> Rings = [];

    /// <summary>Whole seconds, cut. CAP writes UTC as <c>-00:00</c>.</summary>
    public static string Time(DateTimeOffset instant, TimeZoneInfo zone) =>
        TimeZoneInfo
            .ConvertTime(instant, zone)
            .ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture)
            .Replace("+00:00", "-00:00", StringComparison.Ordinal);

    /// <summary>One list of <c>lat,lon</c> pairs per part. CAP has no holes.</summary>
    public static IReadOnlyList<string> OuterRings(Shape shape) =>
        Rings.GetValue(shape, static shape =>
            [
                .. Shape
                    .PolygonsOf(shape.ToGeometry())
                    .Select(polygon =>
                        string.Join(' ', polygon.Shell.Coordinates.Select(point => $"{Degrees(point.Y)},{Degrees(point.X)}"))
                    ),
            ]
        );

    /// <summary>Never with an exponent, which the shortest form of a small number has.</summary>
    private static string Degrees(double value) => (value + 0d).ToString("0.##########", CultureInfo.InvariantCulture);
}
