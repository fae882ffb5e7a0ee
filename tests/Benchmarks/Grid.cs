using System.Text.Json;

namespace FloodPlatform.Benchmarks;

/// <summary>Areas in rows, with ragged borders that neighbours share and 45 positions each, as Jakarta's neighbourhoods have.</summary>
/// <param name="Degrees">The side of the square that they fill, north-east of 100, -8.</param>
internal sealed record Grid(int Count, double Degrees)
{
    public const double West = 100;
    public const double South = -8;

    private const int StepsPerSide = 11;

    private int Columns => (int)Math.Ceiling(Math.Sqrt(Count));

    public byte[] ToGeoJson(Func<int, object> properties) =>
        JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                type = "FeatureCollection",
                features = Enumerable
                    .Range(0, Count)
                    .Select(index => new
                    {
                        type = "Feature",
                        properties = properties(index),
                        geometry = new
                        {
                            type = "Polygon",
                            coordinates = new[] { Ring(index % Columns * StepsPerSide, index / Columns * StepsPerSide) },
                        },
                    }),
            }
        );

    private IEnumerable<double[]> Ring(int left, int bottom) =>
        Enumerable
            .Range(0, (4 * StepsPerSide) + 1)
            .Select(step =>
                Math.DivRem(step, StepsPerSide) switch
                {
                    (0, var along) => Position(left + along, bottom),
                    (1, var along) => Position(left + StepsPerSide, bottom + along),
                    (2, var along) => Position(left + StepsPerSide - along, bottom + StepsPerSide),
                    (3, var along) => Position(left, bottom + StepsPerSide - along),
                    _ => Position(left, bottom),
                }
            );

    private double[] Position(int x, int y)
    {
        var step = Degrees / Columns / StepsPerSide;
        return [Math.Round(West + (step * (x + Wobble(x, y))), 10), Math.Round(South + (step * (y + Wobble(y, x))), 10)];

        static double Wobble(int a, int b) => 0.2 * Math.Sin((a * 12.9898) + (b * b * 78.233));
    }
}
