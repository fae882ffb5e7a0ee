using System.Runtime.CompilerServices;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Formats;
using NetTopologySuite.Geometries;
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
    private static readonly ConditionalWeakTable<Shape, IReadOnlyList<string>> OfOneArea = [];

    /// <summary>As the texts of CAP polygons.</summary>
    public static IReadOnlyList<string> Of(IReadOnlyList<Shape> areas) => areas switch
    {
        [] => [],
        [var only] => OfOneArea.GetValue(only, area => Draw(area.ToGeometry())),
        _ => Draw(Shape.UnionOf(areas).ToGeometry()),
    };

    private static IReadOnlyList<string> Draw(Geometry exact)
    {
        // Each try is coarser and wider. The margin outweighs what simplifying and rounding can take away, and the result is checked all the same.
        for (var tolerance = Math.Max(Step, exact.EnvelopeInternal.MaxExtent / 4000); tolerance < 360; tolerance *= 1.7)
        {
            var grown = TopologyPreservingSimplifier.Simplify(exact, tolerance).Buffer((2 * tolerance) + Step, Mitred);
            var simple = TopologyPreservingSimplifier.Simplify(grown, tolerance / 2);
            var rounded = GeometryPrecisionReducer.Reduce(World.Covers(simple) ? simple : OverlayNGRobust.Overlay(simple, World, SpatialFunction.Intersection), Grid);
            var shells = Shape.PolygonsOf(rounded).Select(polygon => Shape.Factory.CreatePolygon(polygon.Shell)).ToList();
            var outline = Shape.Factory.CreateMultiPolygon([.. shells.Where(shell => !shells.Exists(other => !ReferenceEquals(other, shell) && other.Covers(shell)))]);
            if (outline is { NumPoints: <= MostPoints, NumGeometries: <= MostPolygons, IsValid: true } && outline.Covers(exact))
            {
                return CapText.OuterRings(Shape.Of(outline));
            }
        }

        return CapText.OuterRings(Shape.Of(World));
    }
}
