using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Valid;
using NetTopologySuite.Precision;
using static System.FormattableString;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>Makes a valid outline in degrees of what a file has, or says why there is none.</summary>
internal static class Outlines
{
    /// <summary>Files that end at the 180th meridian overshoot it in their last digits.</summary>
    private const double Overshoot = 1e-5;

    private static readonly PrecisionModel Grid = new(Math.Pow(10, Shape.Decimals));

    public static Geometry Of(RawFeature raw, Projection? projection, int number, List<string> repairs)
    {
        var polygons = raw
            .Polygons.Where(rings => rings.Count > 0)
            .Select(rings =>
                Shape.Factory.CreatePolygon(
                    Ring(rings[0].Select(InDegrees)),
                    [.. rings.Skip(1).Select(hole => Ring(hole.Select(InDegrees)))]
                )
            )
            .ToArray();
        if (
            projection is not null
            && polygons.Length > 0
            && raw.Polygons.SelectMany(rings => rings).SelectMany(ring => ring).All(point => Shape.IsPosition(point.X, point.Y))
        )
        {
            throw Fault("the file declares a projection in metres, but its positions look like degrees; correct its .prj or crs");
        }

        Geometry outline = raw.IsMulti || polygons.Length != 1 ? Shape.Factory.CreateMultiPolygon(polygons) : polygons[0];
        if (new IsValidOp(outline).ValidationError is { } error)
        {
            outline = Repair(outline);
            repairs.Add(
                Invariant(
                    $"Feature {number}{Label(raw)} was repaired: {error.Message.ToLowerInvariant()} at {error.Coordinate?.X}, {error.Coordinate?.Y}"
                )
            );
        }

        return outline.IsEmpty
            ? throw Fault("it has no outline; its geometry must be a Polygon or MultiPolygon that encloses something")
            : outline;

        Coordinate InDegrees(Coordinate written) =>
            (projection?.ToDegrees(written) ?? written) is var point
            && Math.Abs(point.X) <= 180 + Overshoot
            && Math.Abs(point.Y) <= 90 + Overshoot
                ? new Coordinate(
                    Math.Round(Math.Clamp(point.X, -180, 180), Shape.Decimals),
                    Math.Round(Math.Clamp(point.Y, -90, 90), Shape.Decimals)
                )
                : throw Fault(
                    Invariant(
                        $"the position {written.X}, {written.Y} is not a longitude and a latitude in degrees; {LikelyCause(written, projection)}"
                    )
                );

        RefusalException Fault(string cause) => RefusalException.Invalid("features", Invariant($"Feature {number}{Label(raw)}: {cause}"));
    }

    private static string LikelyCause(Coordinate point, Projection? projection) =>
        point switch
        {
            _ when projection is not null => "it lies outside the projection that the file declares",
            _ when Shape.IsPosition(point.Y, point.X) => "latitude and longitude seem to be swapped, and longitude must come first",
            { X: > 180 and <= 360, Y: >= -90 and <= 90 } => "longitudes seem to run to 360, and must run from -180 to 180",
            { X: > 100_000 and < 900_000, Y: >= -1_000_000 and <= 10_000_000 } =>
                "it looks like metres of a projection such as UTM. Add the .prj or crs, or export as EPSG:4326",
            _ => "it looks like metres of a projection such as Web Mercator. Add the .prj or crs, or export as EPSG:4326",
        };

    /// <summary>Closed, and padded so that a ring too short to enclose anything is left to the repair.</summary>
    private static LinearRing Ring(IEnumerable<Coordinate> points)
    {
        var ring = points.ToList();
        while (ring.Count > 0 && (ring.Count < 4 || !ring[0].Equals2D(ring[^1])))
        {
            ring.Add(ring[0]);
        }

        return Shape.Factory.CreateLinearRing([.. ring]);
    }

    private static Geometry Repair(Geometry outline)
    {
        var parts = Shape.AsMultiPolygon(GeometryFixer.Fix(outline));
        var repaired = Shape.AsMultiPolygon(GeometryPrecisionReducer.Reduce(parts, Grid));
        return repaired.NumGeometries == 1 && outline is Polygon ? repaired.GetGeometryN(0) : repaired;
    }

    private static string Label(RawFeature raw) =>
        raw.Properties.Where(property =>
                property.Key.EndsWith("code", StringComparison.OrdinalIgnoreCase) || property.Key is "area_id" or "name" or "shapeName"
            )
            .Select(property => $" ({Wording.Excerpt(property.Value)})")
            .FirstOrDefault()
        ?? "";
}
