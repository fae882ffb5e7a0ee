using System.Globalization;
using System.Text.RegularExpressions;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>What a cell's text is worth if the point is its decimal mark, and if the comma is. Null where it then is no number.</summary>
internal readonly partial record struct WrittenNumber(double? WithPoint, double? WithComma)
{
    /// <summary>As 1,234 is.</summary>
    public bool IsAmbiguous => WithPoint is not null && WithComma is not null && WithPoint != WithComma;

    public bool ShowsDecimalPoint => WithPoint is not null && WithComma is null;

    public bool ShowsDecimalComma => WithComma is not null && WithPoint is null;

    public static WrittenNumber Of(string text)
    {
        var plain = text.Replace('\u2212', '-');
        return new(
            Parse(plain),
            Parse(
                string.Concat(
                    plain.Select(character =>
                        character switch
                        {
                            ',' => '.',
                            '.' => ',',
                            _ => character,
                        }
                    )
                )
            )
        );
    }

    /// <summary>Without a reading that is too large to be meant, if that leaves another.</summary>
    public WrittenNumber Within(double largest) =>
        !IsAmbiguous ? this
        : Math.Abs(WithPoint!.Value) > largest ? this with { WithPoint = null }
        : Math.Abs(WithComma!.Value) > largest ? this with { WithComma = null }
        : this;

    private static double? Parse(string text) =>
        Pattern().IsMatch(text)
        && double.TryParse(GroupMarks().Replace(text, ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && Math.Abs(value) <= 1e100
            ? value
            : null;

    /// <summary>Digits may be grouped in threes or, as in South Asia, in twos ahead of the last three.</summary>
    [GeneratedRegex(@"^[-+]?([0-9]*|[1-9][0-9]{0,2}([,'’\s][0-9]{2,3})*[,'’\s][0-9]{3})(\.[0-9]*)?([eE][-+]?[0-9]+)?\z")]
    private static partial Regex Pattern();

    [GeneratedRegex(@"[,'’\s]")]
    private static partial Regex GroupMarks();
}
