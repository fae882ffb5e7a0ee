using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Prepared;

namespace FloodPlatform.Domain.Alerts;

/// <summary>A warning with its outline, which for a geocode is that of the areas we hold under that code.</summary>
public sealed class PlacedWarning
{
    private readonly Lazy<IPreparedGeometry[]> _parts;

    public PlacedWarning(Alert alert, int index, Atlas atlas)
    {
        (Alert, Index) = (alert, index);
        var info = Warning.Main();
        var areas = info.UnplacedCodes.SelectMany(atlas.WithCode).Concat(info.AreaIds.Select(atlas.FindArea).OfType<Area>()).Distinct();
        List<Shape> shapes = [.. areas.Select(area => area.Shape), .. info.Shape is { } own ? [own] : Array.Empty<Shape>()];
        Shape = shapes.Count > 1 ? Shape.Join(shapes.Select(shape => shape.ToGeometry())) : shapes.FirstOrDefault();
        Box = Shape?.ToGeometry().EnvelopeInternal ?? new Envelope();
        _parts = new(() => [.. Shape.PartsOf(Shape!.ToGeometry()).Select(PreparedGeometryFactory.Prepare)]);
    }

    public Alert Alert { get; }

    /// <summary>Among its message's warnings.</summary>
    public int Index { get; }

    public Warning Warning => Alert.Warnings[Index];

    /// <summary>Null if it has only geocodes that we do not know. It is then found nowhere, but still listed.</summary>
    public Shape? Shape { get; }

    public Envelope Box { get; }

    public static IEnumerable<PlacedWarning> Of(Alert alert, Atlas atlas) =>
        alert.Warnings.Select((_, index) => new PlacedWarning(alert, index, atlas));

    /// <summary>Whether it lies over some of any of the areas. Sharing a border does not count.</summary>
    public bool Reaches(IEnumerable<Area> areas) =>
        areas
            .Where(area => Box.Intersects(area.Box()))
            .Select(area => area.Shape.ToGeometry())
            .Any(outline => Meets(outline) && Shape.PartsOf(Shape!.ToGeometry()).Any(part => part.Relate(outline, "T********")));

    /// <summary>Touching counts.</summary>
    public bool Meets(Geometry place)
    {
        if (!Box.Intersects(place.EnvelopeInternal))
        {
            return false;
        }

        // A prepared geometry builds its indexes on first use.
        lock (_parts)
        {
            return _parts.Value.Any(part => part.Intersects(place));
        }
    }
}
