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

    public static Shape Point(double longitude, double latitude) =>
        Of(Factory.CreatePoint(new Coordinate(longitude, latitude)));

    public static Shape UnionOf(IEnumerable<Shape> shapes) =>
        Of(AsMultiPolygon(OverlayNGRobust.Union(shapes.Select(shape => shape.ToGeometry()).ToList())));

    public static MultiPolygon AsMultiPolygon(Geometry geometry) =>
        Factory.CreateMultiPolygon([.. PolygonsOf(geometry)]);

    public static IEnumerable<Polygon> PolygonsOf(Geometry geometry) => geometry switch
    {
        Polygon { IsEmpty: false } polygon => [polygon],
        GeometryCollection parts => parts.Geometries.SelectMany(PolygonsOf),
        _ => [],
    };

    public static bool IsPosition(double longitude, double latitude) =>
        longitude is >= -180 and <= 180 && latitude is >= -90 and <= 90;

    public Geometry ToGeometry() => new WKBReader().Read(Wkb);

    public bool SameAs(Shape other) => Wkb.AsSpan().SequenceEqual(other.Wkb);
}
