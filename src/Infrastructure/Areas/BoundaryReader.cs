using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Valid;
using NetTopologySuite.Precision;
using static System.FormattableString;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>A feature as its file has it: polygons, each a list of rings, none of them checked.</summary>
internal sealed record RawFeature(IReadOnlyList<IReadOnlyList<Coordinate[]>> Polygons, bool IsMulti, Dictionary<string, string> Properties);

internal sealed class BoundaryReader : IBoundaryReader
{
    private static readonly PrecisionModel Grid = new(Math.Pow(10, Shape.Decimals));

    public BoundaryFile Read(Upload file)
    {
        using var stream = file.Open();
        var (features, warnings) = (new List<BoundaryFeature>(), new List<string>());
        foreach (var raw in GeoJsonFeatures.Read(stream))
        {
            var number = features.Count + 1;
            features.Add(new BoundaryFeature(number, Shape.Of(Outline(raw, number, warnings)), raw.Properties));
        }

        return features.Count > 0 ? new BoundaryFile(features, warnings) : throw RefusalException.Invalid("features", "The file has no features");
    }

    public static Geometry Outline(RawFeature raw, int number, List<string> warnings)
    {
        if (raw.Polygons.SelectMany(rings => rings).SelectMany(ring => ring).FirstOrDefault(point => !Shape.IsPosition(point.X, point.Y)) is { } odd)
        {
            throw Fault(Invariant($"the position {odd.X}, {odd.Y} is not a longitude and a latitude in degrees"));
        }

        var polygons = raw.Polygons.Where(rings => rings.Count > 0)
            .Select(rings => Shape.Factory.CreatePolygon(Ring(rings[0]), [.. rings.Skip(1).Select(Ring)]))
            .ToArray();
        Geometry outline = raw.IsMulti || polygons.Length != 1 ? Shape.Factory.CreateMultiPolygon(polygons) : polygons[0];
        if (new IsValidOp(outline).ValidationError is { } error)
        {
            outline = Repair(outline);
            warnings.Add(Invariant($"Feature {number}{Label(raw)} was repaired: {error.Message.ToLowerInvariant()} at {error.Coordinate?.X}, {error.Coordinate?.Y}"));
        }

        return outline.IsEmpty ? throw Fault("it has no outline; its geometry must be a Polygon or MultiPolygon that encloses something") : outline;

        RefusalException Fault(string cause) => RefusalException.Invalid("features", Invariant($"Feature {number}{Label(raw)}: {cause}"));
    }

    /// <summary>Rounded, closed, and padded so that a ring too short to enclose anything is left to the repair.</summary>
    private static LinearRing Ring(Coordinate[] points)
    {
        var ring = points.Select(point => new Coordinate(Math.Round(point.X, Shape.Decimals), Math.Round(point.Y, Shape.Decimals))).ToList();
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
        raw.Properties.Where(property => property.Key.EndsWith("code", StringComparison.OrdinalIgnoreCase) || property.Key is "area_id" or "name")
            .Select(property => $" ({Wording.Excerpt(property.Value)})").FirstOrDefault() ?? "";
}
