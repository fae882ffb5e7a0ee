using System.Globalization;
using System.Text.RegularExpressions;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>
/// Reads what a file declares of its positions; null stands for degrees. Datums within a metre or two of WGS84 are
/// taken as it. An older one is refused, since it would move every outline by some hundred metres without a sign.
/// </summary>
internal static partial class Projections
{
    /// <summary>From a name such as <c>EPSG:32736</c> or <c>urn:ogc:def:crs:EPSG::3857</c>.</summary>
    public static Projection? Named(string name) =>
        name.Contains("CRS84", StringComparison.OrdinalIgnoreCase) || name.Contains("CRS:84", StringComparison.OrdinalIgnoreCase)
            ? null
            : Number(LastNumber().Match(name).Value) switch
            {
                4326 or 4979 or 4258 or 4269 or 4283 or 4674 or 4755 or 7844 or 9470 => null,
                3857 or 3785 or 900913 or 102100 or 102113 => new WebMercator(),
                (>= 32601 and <= 32660) or (>= 25828 and <= 25838) or (>= 26901 and <= 26923) when Zone(name) is var zone =>
                    TransverseMercator.Utm(zone, isSouth: false),
                (>= 32701 and <= 32760) or (>= 28348 and <= 28358) when Zone(name) is var zone => TransverseMercator.Utm(
                    zone,
                    isSouth: true
                ),
                _ => throw Unknown(name),
            };

    /// <summary>From the well-known text of a <c>.prj</c>, as Esri or as GDAL spells it.</summary>
    public static Projection? Described(string wkt)
    {
        var (name, earth) = (Name().Match(wkt).Groups[1].Value, Spheroid().Match(wkt).Groups);
        var isProjected =
            wkt.Contains("PROJCS", StringComparison.OrdinalIgnoreCase) || wkt.Contains("PROJCRS", StringComparison.OrdinalIgnoreCase);
        if (isProjected && WebMercatorNames().IsMatch(wkt))
        {
            return new WebMercator();
        }

        if (
            Number(earth["radius"].Value) != Projection.EquatorRadius
            || !(Math.Abs(Number(earth["flattening"].Value) - Projection.InverseFlattening) < 1e-4)
        )
        {
            throw Unknown(name);
        }

        return !isProjected ? null
            : EpsgAtEnd().Match(wkt) is { Success: true } code && !wkt.Contains("PROJECTION", StringComparison.OrdinalIgnoreCase)
                ? Named(code.Groups[1].Value)
            : TransverseInMetres().IsMatch(wkt) && Parameter("latitude_of_origin") == 0
                ? new TransverseMercator(
                    Parameter("central_meridian"),
                    Parameter("scale_factor"),
                    Parameter("false_easting"),
                    Parameter("false_northing")
                )
            : throw Unknown(name);

        double Parameter(string wanted) =>
            Parameters().Matches(wkt).FirstOrDefault(found => found.Groups[1].Value.Equals(wanted, StringComparison.OrdinalIgnoreCase))
                is { } given
                ? Number(given.Groups[2].Value)
                : throw Unknown(name);
    }

    private static int Zone(string name) => (int)Number(LastNumber().Match(name).Value) % 100;

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    private static RefusalException Unknown(string name) =>
        RefusalException.Invalid(
            "file",
            $"The coordinate system '{Wording.Excerpt(name)}' is not WGS84 in degrees, UTM or Web Mercator; export the file as EPSG:4326"
        );

    [GeneratedRegex(@"[0-9]+(?=\s*\z)", RegexOptions.RightToLeft)]
    private static partial Regex LastNumber();

    [GeneratedRegex("\"([^\"]*)\"")]
    private static partial Regex Name();

    [GeneratedRegex("""(SPHEROID|ELLIPSOID)\["[^"]*",\s*(?<radius>[0-9.]+),\s*(?<flattening>[0-9.]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Spheroid();

    [GeneratedRegex("Auxiliary.Sphere|Pseudo.Mercator|Web.Mercator|Popular.Visuali", RegexOptions.IgnoreCase)]
    private static partial Regex WebMercatorNames();

    [GeneratedRegex(
        """PROJECTION\["(Transverse.Mercator|Gauss.Kruger)"\].*UNIT\["(Meter|metre|m)",""",
        RegexOptions.IgnoreCase | RegexOptions.Singleline
    )]
    private static partial Regex TransverseInMetres();

    [GeneratedRegex("""PARAMETER\["([^"]*)",\s*([^\],]*)""", RegexOptions.IgnoreCase)]
    private static partial Regex Parameters();

    [GeneratedRegex("""ID\["EPSG",\s*([0-9]+)\]\s*\]\s*\z""", RegexOptions.IgnoreCase)]
    private static partial Regex EpsgAtEnd();
}
