using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>A way of writing positions in metres, on the earth of WGS84.</summary>
internal abstract record Projection
{
    public const double EquatorRadius = 6_378_137;
    public const double InverseFlattening = 298.257223563;

    public abstract Coordinate ToDegrees(Coordinate metres);
}

internal sealed record WebMercator : Projection
{
    public override Coordinate ToDegrees(Coordinate metres) =>
        new(double.RadiansToDegrees(metres.X / EquatorRadius), double.RadiansToDegrees(Math.Atan(Math.Sinh(metres.Y / EquatorRadius))));
}

/// <summary>UTM and its relatives, by Krüger's series to the third order, which is good to a millimetre within a zone.</summary>
internal sealed record TransverseMercator(double CentralMeridian, double Scale, double FalseEasting, double FalseNorthing) : Projection
{
    private const double N = 1 / ((2 * InverseFlattening) - 1);
    private const double MeridianRadius = EquatorRadius / (1 + N) * (1 + (N * N / 4) + (N * N * N * N / 64));

    private static readonly double[] ToSphere =
    [
        (N / 2) - (2 * N * N / 3) + (37 * N * N * N / 96),
        (N * N / 48) + (N * N * N / 15),
        17 * N * N * N / 480,
    ];
    private static readonly double[] ToLatitude =
    [
        (2 * N) - (2 * N * N / 3) - (2 * N * N * N),
        (7 * N * N / 3) - (8 * N * N * N / 5),
        56 * N * N * N / 15,
    ];

    public static TransverseMercator Utm(int zone, bool isSouth) => new((6 * zone) - 183, 0.9996, 500_000, isSouth ? 10_000_000 : 0);

    public override Coordinate ToDegrees(Coordinate metres)
    {
        var (north, east) = ((metres.Y - FalseNorthing) / (Scale * MeridianRadius), (metres.X - FalseEasting) / (Scale * MeridianRadius));
        var sphereNorth = north - Series(ToSphere, k => Math.Sin(k * north) * Math.Cosh(k * east));
        var sphereEast = east - Series(ToSphere, k => Math.Cos(k * north) * Math.Sinh(k * east));
        var conformal = Math.Asin(Math.Sin(sphereNorth) / Math.Cosh(sphereEast));
        return new Coordinate(
            CentralMeridian + double.RadiansToDegrees(Math.Atan2(Math.Sinh(sphereEast), Math.Cos(sphereNorth))),
            double.RadiansToDegrees(conformal + Series(ToLatitude, k => Math.Sin(k * conformal)))
        );
    }

    private static double Series(double[] weights, Func<int, double> term) =>
        (weights[0] * term(2)) + (weights[1] * term(4)) + (weights[2] * term(6));
}
