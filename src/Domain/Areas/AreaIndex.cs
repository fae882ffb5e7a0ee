using System.Runtime.CompilerServices;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace FloodPlatform.Domain.Areas;

/// <summary>Finds areas by where they lie.</summary>
public sealed class AreaIndex
{
    /// <summary>A shorter outline is quicker to walk than its index is worth keeping.</summary>
    private const int SmallestIndexedWkb = 8 * 1024;

    private static readonly ConditionalWeakTable<Shape, IndexedPointInAreaLocator> Locators = [];
    private static readonly ConditionalWeakTable<Shape, Coordinate> Centres = [];

    private readonly Lazy<STRtree<Area>> _tree;

    public AreaIndex(IReadOnlyList<Area> areas)
    {
        Countries = areas.GroupBy(area => area.Country).ToDictionary(same => same.Key, BoxAround);
        Regions = areas
            .Where(area => area.RegionCode is not null)
            .GroupBy(area => area.RegionCode!)
            .ToDictionary(same => same.Key, BoxAround);
        _tree = new(() =>
        {
            var tree = new STRtree<Area>();
            areas.ToList().ForEach(area => tree.Insert(area.Box(), area));
            tree.Build();
            return tree;
        });
    }

    /// <summary>The box around each one's areas.</summary>
    public IReadOnlyDictionary<CountryCode, Envelope> Countries { get; }

    /// <inheritdoc cref="Countries"/>
    public IReadOnlyDictionary<string, Envelope> Regions { get; }

    /// <summary>Lying on the outline counts.</summary>
    public static bool Covers(Area area, Coordinate point) =>
        area.Box().Covers(point)
        && Location.Exterior
            != (
                area.Shape.Wkb.Length < SmallestIndexedWkb
                    ? SimplePointInAreaLocator.Locate(point, area.Shape.ToGeometry())
                    : Locators.GetValue(area.Shape, shape => new IndexedPointInAreaLocator(shape.ToGeometry())).Locate(point)
            );

    /// <summary>A point that is inside it, however it is shaped.</summary>
    public static Coordinate CentreOf(Area area) => Centres.GetValue(area.Shape, shape => shape.ToGeometry().InteriorPoint.Coordinate);

    /// <summary>Those whose box meets this one.</summary>
    public IList<Area> Near(Envelope box) => _tree.Value.Query(box);

    public IEnumerable<Area> At(Coordinate point) => Near(new Envelope(point)).Where(area => Covers(area, point));

    /// <summary>For a file that names no parents: the area in which the middle of this one lies.</summary>
    public Boundary WithParent(Boundary boundary) =>
        boundary with
        {
            ParentCode = At(boundary.Shape.ToGeometry().InteriorPoint.Coordinate).MinBy(area => area.Id)?.PlaceCode,
        };

    private static Envelope BoxAround(IEnumerable<Area> areas) =>
        areas.Aggregate(new Envelope(), (box, area) => box.ExpandedBy(area.Box()));
}
