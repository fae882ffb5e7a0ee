using System.Globalization;
using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;

namespace FloodPlatform.WebApi.Common;

/// <summary>A point or a box to filter by.</summary>
public sealed class PlaceFilter
{
    [FromQuery(Name = "lat")]
    public double? Lat { get; init; }

    [FromQuery(Name = "lon")]
    public double? Lon { get; init; }

    /// <summary>west,south,east,north</summary>
    [FromQuery(Name = "bbox")]
    public string? Bbox { get; init; }

    /// <summary>Null if neither is given.</summary>
    internal Envelope? ToBox() =>
        (Lat, Lon, Bbox) switch
        {
            (null, null, _) => Boxes.Parse(Bbox),
            (_, _, not null) => throw RefusalException.Invalid("bbox", "Give either lat and lon, or bbox"),
            _ => new Envelope(Boxes.Point(Lat, Lon)),
        };
}

internal static class Boxes
{
    public static Coordinate Point(double? lat, double? lon) =>
        lat is not (>= -90 and <= 90) ? throw RefusalException.Invalid("lat", "lat must be given, from -90 to 90")
        : lon is not (>= -180 and <= 180) ? throw RefusalException.Invalid("lon", "lon must be given, from -180 to 180")
        : new Coordinate(lon.Value, lat.Value);

    /// <summary>From west,south,east,north, as in GeoJSON.</summary>
    public static Envelope? Parse(string? text) =>
        text is null ? null
        : Numbers(text) is [var west, var south, var east, var north]
        && Shape.IsPosition(west, south)
        && Shape.IsPosition(east, north)
        && west <= east
        && south <= north
            ? new Envelope(west, east, south, north)
        : throw RefusalException.Invalid("bbox", "bbox must be west,south,east,north in degrees, with west and south the smaller");

    /// <summary>NaN for a part that is no number.</summary>
    public static double[] Numbers(string text) =>
        [
            .. text.Split(',')
                .Select(part =>
                    double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN
                ),
        ];
}
