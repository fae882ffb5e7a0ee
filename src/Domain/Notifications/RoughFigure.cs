using System.Globalization;

namespace FloodPlatform.Domain.Notifications;

/// <summary>Figures in messages are rough on purpose: a forecast does not know them better.</summary>
public static class RoughFigure
{
    public static string Count(double value) =>
        value switch
        {
            <= 0 => "0",
            < 10 => "< 10",
            < 20 => "< 20",
            _ => Significant(value, value <= 100 ? 1 : 2) switch
            {
                >= 1_000_000 and var rounded => Plain(rounded / 1_000_000) + "M",
                >= 1_000 and var rounded => Plain(rounded / 1_000) + "K",
                var rounded => Plain(rounded),
            },
        };

    public static string Percentage(double fraction) => (fraction <= 0 ? "0" : Plain(Significant(fraction * 100, 2))) + "%";

    private static double Significant(double value, int digits)
    {
        var unit = Math.Pow(10, Math.Floor(Math.Log10(value)) - digits + 1);
        return Math.Round(Math.Round(value / unit, 9), MidpointRounding.AwayFromZero) * unit;
    }

    private static string Plain(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);
}
