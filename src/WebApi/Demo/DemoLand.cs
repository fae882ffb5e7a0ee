using System.Text;
using System.Text.Json;

namespace FloodPlatform.WebApi.Demo;

/// <summary>A part of the island, in shares of its width and height.</summary>
internal readonly record struct Plot(double Left, double Bottom, double Width, double Height)
{
    public (double U, double V) Centre => (Left + (Width / 2), Bottom + (Height / 2));

    /// <summary>From the south-west, row by row.</summary>
    public IEnumerable<Plot> Split(int columns, int rows)
    {
        var whole = this;
        return Enumerable
            .Range(0, columns * rows)
            .Select(cell => new Plot(
                whole.Left + (whole.Width * (cell % columns) / columns),
                whole.Bottom + (whole.Height * (cell / columns) / rows),
                whole.Width / columns,
                whole.Height / rows
            ));
    }
}

/// <summary>Draws an island in the open Atlantic by bending a square, so that plots which share a side share a border.</summary>
internal static class DemoLand
{
    public const double West = -30.1;
    public const double South = 9.9;
    public const double Width = 1.8;
    public const double Height = 1.2;

    /// <summary>Every plot's corners lie on a lattice of this many steps.</summary>
    private const int Steps = 384;

    /// <summary>The river's course: how far north it lies at a share of the width.</summary>
    public static double River(double u) => 0.375 + (0.07 * Math.Sin((u * 11) + 2));

    public static double[] Position((double U, double V) at)
    {
        var (x, y) = ((2 * at.U) - 1, (2 * at.V) - 1);
        var (roundX, roundY) = (x * Math.Sqrt(1 - (0.36 * y * y)), y * Math.Sqrt(1 - (0.36 * x * x)));
        var (bendX, bendY) = (Wave(y, x), Wave(x + 0.4, y));
        return
        [
            Math.Round(West + (Width * (0.5 + (0.44 * (roundX + bendX)))), 6),
            Math.Round(South + (Height * (0.5 + (0.44 * (roundY + bendY)))), 6),
        ];

        static double Wave(double along, double across) =>
            (0.06 * Math.Sin((4 * along) + across))
            + (0.016 * Math.Sin((15 * along) + (3 * across)))
            + (0.004 * Math.Sin((47 * along) - (9 * across)));
    }

    public static List<double[]> Ring(Plot plot)
    {
        var (left, bottom) = ((int)Math.Round(plot.Left * Steps), (int)Math.Round(plot.Bottom * Steps));
        var (width, height) = ((int)Math.Round(plot.Width * Steps), (int)Math.Round(plot.Height * Steps));
        return
        [
            .. Enumerable.Range(0, width).Select(step => At(left + step, bottom)),
            .. Enumerable.Range(0, height).Select(step => At(left + width, bottom + step)),
            .. Enumerable.Range(0, width).Select(step => At(left + width - step, bottom + height)),
            .. Enumerable.Range(0, height + 1).Select(step => At(left, bottom + height - step)),
        ];

        static double[] At(int column, int row) => Position(((double)column / Steps, (double)row / Steps));
    }

    public static Upload GeoJson(IEnumerable<(Plot Plot, Dictionary<string, string?> Properties)> areas) =>
        Text(
            JsonSerializer.Serialize(
                new
                {
                    features = areas.Select(area => new
                    {
                        properties = area.Properties,
                        geometry = new { coordinates = new[] { Ring(area.Plot) } },
                    }),
                }
            )
        );

    public static Upload Text(string text) => new("demo", () => new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
