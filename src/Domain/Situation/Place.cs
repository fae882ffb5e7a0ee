using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Domain.Situation;

/// <summary>A point or an area, and the areas that it lies in.</summary>
public sealed class Place
{
    private readonly Atlas _atlas;
    private readonly Area? _area;

    private Place(Atlas atlas, Area? area, Geometry geometry, IEnumerable<Area> holders) =>
        (_atlas, _area, Geometry, Areas) = (
            atlas,
            area,
            geometry,
            [.. holders.OrderBy(holder => holder.Level ?? int.MaxValue).ThenBy(holder => holder.Id)]
        );

    public Geometry Geometry { get; }

    /// <summary>Largest first.</summary>
    public IReadOnlyList<Area> Areas { get; }

    public static Place Of(Coordinate point, Atlas atlas) => new(atlas, null, Shape.Factory.CreatePoint(point), atlas.Index.At(point));

    public static Place Of(Area area, Atlas atlas) =>
        new(
            atlas,
            area,
            area.Shape.ToGeometry(),
            atlas.Index.Near(area.Box()).Where(other => other.Level is not null && atlas.Holds(other, area)).Append(area).Distinct()
        );

    /// <summary>Whether the place lies in the area or, if it is an area itself, holds it.</summary>
    public bool Concerns(Area other) =>
        Areas.Contains(other) || (_area is not null && _area.Box().Intersects(other.Box()) && _atlas.Holds(_area, other));

    /// <summary>The areas that it lies in or holds.</summary>
    public IEnumerable<Area> AreasWhere(Func<Area, bool> matters) =>
        _atlas.Index.Near(Geometry.EnvelopeInternal).Where(area => matters(area) && Concerns(area));

    /// <summary>Of a warning that meets it. One that merely borders on an area is its neighbour's.</summary>
    public bool IsUnder(PlacedWarning warning) => _area is null || warning.Reaches([_area]);
}
