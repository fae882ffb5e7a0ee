using NetTopologySuite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NetTopologySuite.Operation.OverlayNG;

namespace FloodPlatform.Domain.Areas;

/// <summary>
/// An immutable WGS84 geometry, kept as WKB: a fraction of the memory of a <see cref="Geometry"/>, and
/// what every database takes. Encoders remember their output per instance.
/// </summary>
public sealed class Shape
{
    public const int Srid = 4326;

    /// <summary>Positions are rounded on the way in, so every format shows the same digits.</summary>
    public const int Decimals = 10;

    public static readonly GeometryFactory Factory = NtsGeometryServices.Instance.CreateGeometryFactory(Srid);

    private Shape(byte[] wkb) => Wkb = wkb;

    public byte[] Wkb { get; }

    public static Shape FromWkb(byte[] wkb) => new(wkb);

    public static Shape Of(Geometry geometry) => new(new WKBWriter().Write(geometry));

    public static Shape Point(double longitude, double latitude) => Of(Factory.CreatePoint(new Coordinate(longitude, latitude)));

    /// <summary>Of outlines, as a MultiPolygon.</summary>
    public static Shape UnionOf(IEnumerable<Shape> shapes) => Join(shapes.Select(shape => shape.ToGeometry())).ToMultiPolygon();

    /// <summary>The union of polygons and points alike.</summary>
    public static Shape Join(IEnumerable<Geometry> geometries)
    {
        var parts = geometries.SelectMany(PartsOf).ToList();
        return Of(parts.Count == 1 ? parts[0] : OverlayNGRobust.Union(parts));
    }

    public static IEnumerable<Geometry> PartsOf(Geometry geometry) =>
        geometry is GeometryCollection parts ? parts.Geometries.SelectMany(PartsOf) : [geometry];

    public static MultiPolygon AsMultiPolygon(Geometry geometry) => Factory.CreateMultiPolygon([.. PolygonsOf(geometry)]);

    public static IEnumerable<Polygon> PolygonsOf(Geometry geometry) =>
        PartsOf(geometry).OfType<Polygon>().Where(polygon => !polygon.IsEmpty);

    public static bool IsPosition(double longitude, double latitude) => longitude is >= -180 and <= 180 && latitude is >= -90 and <= 90;

    public Geometry ToGeometry() => new WKBReader().Read(Wkb);

    /// <summary>Itself if it is one already. Byte 1 of little-endian WKB is its type.</summary>
    public Shape ToMultiPolygon() => Wkb[1] == (byte)OgcGeometryType.MultiPolygon ? this : Of(AsMultiPolygon(ToGeometry()));

    public bool SameAs(Shape other) => Wkb.AsSpan().SequenceEqual(other.Wkb);
}
