using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Formats;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace FloodPlatform.Infrastructure.Alerts;

/// <summary>One CAP <c>area</c>: its polygons and circles as valid geometry within ±180°.</summary>
internal sealed partial record CapArea(string? Description, IReadOnlyList<Geometry> Parts, IReadOnlyList<NamedValue> Geocodes)
{
    public const string DwdOutline = "polygonal event area";

    private const string DwdHole = "EXCLUDE_POLYGON";
    private const double EarthRadiusInKm = 6371;
    private const int CircleCorners = 72;
    private const int MostCorners = 100_000;

    public static CapArea Read(XElement area, List<string> notes)
    {
        var geocodes = Pairs(area, "geocode").ToLookup(code => code.Name == DwdHole);
        var holes = Each(geocodes[true].Select(code => code.Value), Polygon, "hole");
        var polygons = Each(area.Texts("polygon"), Polygon, "polygon")
            .Select(polygon => holes.Aggregate(polygon, (rest, hole) => OverlayNGRobust.Overlay(rest, hole, SpatialFunction.Difference)));
        return new CapArea(
            area.Text("areaDesc"),
            [.. polygons.Concat(Each(area.Texts("circle"), Circle, "circle")).Where(part => !part.IsEmpty)],
            [.. geocodes[false]]
        );

        List<Geometry> Each(IEnumerable<string> texts, Func<string, Geometry?> read, string what)
        {
            var shapes = texts.Select(text => (Text: text, Shape: read(text))).ToList();
            notes.AddRange(
                shapes
                    .Where(item => item.Shape is not { IsEmpty: false })
                    .Select(item => $"The {what} '{Wording.Excerpt(item.Text)}' has no shape and is left out")
            );
            return [.. shapes.Select(item => item.Shape).OfType<Geometry>()];
        }
    }

    public static Shape? Join(IEnumerable<CapArea> areas) =>
        areas.SelectMany(area => area.Parts).ToList() is [_, ..] parts ? Shape.Join(parts) : null;

    public static List<NamedValue> Pairs(XElement parent, string name) =>
        [
            .. parent
                .Children(name)
                .Where(pair => pair.Text("value") is not null)
                .Select(pair => new NamedValue(pair.Text("valueName") ?? "", pair.Text("value")!)),
        ];

    private static Geometry? Polygon(string text)
    {
        var numbers = Numbers(text);
        var corners = numbers
            .Chunk(2)
            .Where(pair => pair is [>= -90 and <= 90, >= -360 and <= 360])
            .Select(pair => new Coordinate(pair[1], pair[0]))
            .ToList();
        var distinct = corners.Where((corner, index) => !corner.Equals2D(corners[(index + 1) % corners.Count])).ToList();
        return corners.Count * 2 == numbers.Length && distinct.Count is >= 3 and <= MostCorners ? Ring(distinct) : null;
    }

    private static Geometry? Circle(string text)
    {
        if (Numbers(text) is not [var lat, var lon, >= 0 and var radius] || !Shape.IsPosition(lon, lat))
        {
            return null;
        }

        var (centre, reach) = (double.DegreesToRadians(lat), radius / EarthRadiusInKm);
        return radius == 0 ? Shape.Factory.CreatePoint(new Coordinate(lon, lat))
            // Around a pole, every longitude is near.
            : Math.Abs(centre) + reach >= Math.PI / 2
                ? Shape.Factory.ToGeometry(
                    new Envelope(
                        -180,
                        180,
                        Math.Max(-90, lat - double.RadiansToDegrees(reach)),
                        Math.Min(90, lat + double.RadiansToDegrees(reach))
                    )
                )
            : Ring([.. Enumerable.Range(0, CircleCorners).Select(corner => Rim(Math.Tau * corner / CircleCorners))]);

        Coordinate Rim(double bearing)
        {
            var north = Math.Asin((Math.Sin(centre) * Math.Cos(reach)) + (Math.Cos(centre) * Math.Sin(reach) * Math.Cos(bearing)));
            var east = Math.Atan2(
                Math.Sin(bearing) * Math.Sin(reach) * Math.Cos(centre),
                Math.Cos(reach) - (Math.Sin(centre) * Math.Sin(north))
            );
            return new Coordinate(lon + double.RadiansToDegrees(east), double.RadiansToDegrees(north));
        }
    }

    /// <summary>Each side takes the short way round, and what then lies past the 180th meridian is moved to the other end of the map.</summary>
    private static Geometry Ring(List<Coordinate> corners)
    {
        var ring = new List<Coordinate> { corners[0] };
        foreach (var (from, to) in corners.Zip(corners.Skip(1).Append(corners[0])))
        {
            var turns =
                Math.Round((ring[^1].X - from.X) / 360)
                - (Math.Abs(to.X - from.X) is > 180 and not 360 ? Math.Round((to.X - from.X) / 360) : 0);
            ring.Add(new Coordinate(to.X + (360 * turns), to.Y));
        }

        // One that goes round the earth has no short way, and is taken as written.
        var polygon = Shape.Factory.CreatePolygon(
            ring[0].Equals2D(ring[^1]) && ring.TrueForAll(corner => Math.Abs(corner.X) < 540) ? [.. ring] : [.. corners, corners[0]]
        );
        var valid = polygon.IsValid ? polygon : GeometryFixer.Fix(polygon);
        return valid.IsEmpty || valid.EnvelopeInternal is { MinX: >= -180, MaxX: <= 180 }
            ? valid
            : Shape.Factory.CreateMultiPolygon([
                .. new[] { -360, 0, 360 }.SelectMany(shift =>
                    Shape.PolygonsOf(
                        OverlayNGRobust.Overlay(
                            AffineTransformation.TranslationInstance(shift, 0).Transform(valid),
                            Shape.Factory.ToGeometry(new Envelope(-180, 180, -90, 90)),
                            SpatialFunction.Intersection
                        )
                    )
                ),
            ]);
    }

    /// <summary>Whatever stands between them: real files have plus signs, stray commas and line breaks.</summary>
    private static double[] Numbers(string text) =>
        [.. Number().Matches(text).Select(number => double.Parse(number.ValueSpan, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"-?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,2})?")]
    private static partial Regex Number();
}
