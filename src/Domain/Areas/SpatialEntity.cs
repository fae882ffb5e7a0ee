using NetTopologySuite.Geometries;

namespace FloodPlatform.Domain.Areas;

/// <summary>Something with a place on the map, and the box around it by which SQLite finds it.</summary>
public abstract class SpatialEntity
{
    public Shape Shape { get; private set; } = null!;

    public double West { get; private set; }

    public double South { get; private set; }

    public double East { get; private set; }

    public double North { get; private set; }

    public Envelope Box() => new(West, East, South, North);

    /// <summary>By the true outline; touching counts.</summary>
    public bool Meets(Envelope box) =>
        Box() is var own && box.Intersects(own) && (box.Covers(own) || Shape.ToGeometry().Intersects(Shape.Factory.ToGeometry(box)));

    protected void Place(Shape shape)
    {
        if (Shape is not null && Shape.SameAs(shape))
        {
            return;
        }

        var box = shape.ToGeometry().EnvelopeInternal;
        (Shape, West, South, East, North) = (shape, box.MinX, box.MinY, box.MaxX, box.MaxY);
    }
}
