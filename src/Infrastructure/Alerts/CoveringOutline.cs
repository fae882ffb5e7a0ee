using System.Runtime.CompilerServices;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Formats;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Precision;
using NetTopologySuite.Simplify;

namespace FloodPlatform.Infrastructure.Alerts;

/// <summary>Draws areas as few, simple rings that still hold all of them. Leaving out somebody's street is worse than taking in a field.</summary>
internal static class CoveringOutline
{
    public const int MostPoints = 500;
    public const int MostPolygons = 20;

    private const double Step = 1e-5;

    private static readonly PrecisionModel Grid = new(1 / Step);
    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 2 };
    private static readonly Geometry World = Shape.Factory.ToGeometry(new Envelope(-180, 180, -90, 90));
    private static readonly ConditionalWeakTable<Shape, Drawn> LastDrawn = [];

    /// <summary>As the texts of CAP polygons. An Update mostly has the areas of the message before it, so the last drawing is kept.</summary>
    public static IReadOnlyList<string> Of(IReadOnlyList<Shape> areas)
    {
        if (areas.Count == 0)
        {
            return [];
        }

        if (!LastDrawn.TryGetValue(areas[0], out var drawn) || !drawn.Areas.SequenceEqual(areas))
        {
            LastDrawn.AddOrUpdate(
                areas[0],
                drawn = new Drawn(areas, Draw([.. areas.SelectMany(area => Shape.PolygonsOf(area.ToGeometry()))]))
            );
        }

        return drawn.Polygons;
    }

    private static IReadOnlyList<string> Draw(List<Polygon> exact)
    {
        // Each try is coarser and wider. The margin outweighs what simplifying and rounding can take away, and the result is checked all the same.
        for (
            var tolerance = Math.Max(
                Step,
                exact.Aggregate(new Envelope(), (box, part) => box.ExpandedBy(part.EnvelopeInternal)).MaxExtent / 1000
            );
            tolerance < 360;
            tolerance *= 1.7
        )
        {
            var outline = Around(exact, tolerance);
            if (
                outline is { NumPoints: <= MostPoints, NumGeometries: <= MostPolygons, IsValid: true }
                && exact.TrueForAll(PreparedGeometryFactory.Prepare(outline).Covers)
            )
            {
                return CapText.OuterRings(Shape.Of(outline));
            }
        }

        return CapText.OuterRings(Shape.Of(World));
    }

    /// <summary>Each part is simplified before they are joined, which costs a fraction of joining the true outlines.</summary>
    private static MultiPolygon Around(List<Polygon> exact, double tolerance)
    {
        var grown = OverlayNGRobust.Union(exact.ConvertAll(part => Simplify(part, tolerance).Buffer((2 * tolerance) + Step, Mitred)));
        var simple = TopologyPreservingSimplifier.Simplify(grown, tolerance / 2);
        var rounded = GeometryPrecisionReducer.Reduce(
            World.Covers(simple) ? simple : OverlayNGRobust.Overlay(simple, World, SpatialFunction.Intersection),
            Grid
        );
        var shells = Shape.PolygonsOf(rounded).Select(polygon => Shape.Factory.CreatePolygon(polygon.Shell)).ToList();
        return Shape.Factory.CreateMultiPolygon([
            .. shells.Where(shell => !shells.Exists(other => !ReferenceEquals(other, shell) && other.Covers(shell))),
        ]);
    }

    /// <summary>The quick way may cross itself or leave nothing of an islet, and only then is the careful one needed.</summary>
    private static Geometry Simplify(Polygon part, double tolerance) =>
        DouglasPeuckerLineSimplifier.Simplify(part.Shell.Coordinates, tolerance) is { Length: >= 4 } ring
        && ring[0].Equals2D(ring[^1])
        && Shape.Factory.CreatePolygon(ring) is { IsValid: true } quick
            ? quick
            : TopologyPreservingSimplifier.Simplify(Shape.Factory.CreatePolygon(part.Shell), tolerance);

    private sealed record Drawn(IReadOnlyList<Shape> Areas, IReadOnlyList<string> Polygons);
}
