using System.Text.RegularExpressions;

namespace FloodPlatform.Infrastructure.Formats;

/// <param name="Flaw">Why none of its cells can be trusted.</param>
/// <param name="UsesDecimalComma">Says so of a column; null if the file does not tell.</param>
internal sealed partial record CsvRow(
    int Number,
    int Line,
    CsvHeader Header,
    string[] Cells,
    string? Flaw,
    Func<string, bool?> UsesDecimalComma
) : ITableRow
{
    public string? Text(string column) =>
        Flaw is not null
            ? throw RefusalException.Invalid("file", Flaw)
            : TextsIn(column) switch
            {
                [] => null,
                [var text] => text,
                _ => throw RefusalException.Invalid(column, $"the header has {column} more than once, and the cells under it differ"),
            };

    public string? Code(string column) =>
        Text(column) is not { } text ? null
        : ScientificNumber().IsMatch(text)
            ? throw RefusalException.Invalid(
                column,
                $"{column} '{Wording.Excerpt(text)}' has lost digits in a spreadsheet; format that column as text"
            )
        : DressedCode().Match(text) is { Success: true } dressed ? dressed.Groups["code"].Value
        : text;

    public double? Figure(string column, double largest = double.MaxValue)
    {
        if (Text(column) is not { } text)
        {
            return null;
        }

        var number = WrittenNumber.Of(text).Within(largest);
        if (!number.IsAmbiguous)
        {
            return number.WithPoint
                ?? number.WithComma
                ?? throw RefusalException.Invalid(column, $"{column} must be a number, not '{Wording.Excerpt(text)}'");
        }

        // Spreadsheets separate by semicolons where the comma is the decimal mark, and there a point may group thousands.
        return (UsesDecimalComma(column) ?? (text.Contains('.', StringComparison.Ordinal) && Header.Separator != ";" ? false : null)) switch
        {
            true => number.WithComma,
            false => number.WithPoint,
            null => throw RefusalException.Invalid(
                column,
                FormattableString.Invariant(
                    $"{column} '{text}' may mean {number.WithPoint} or {number.WithComma}; leave out the thousands separator, or add a decimal"
                )
            ),
        };
    }

    public List<string> TextsIn(string column) =>
        [
            .. Header
                .PlacesOf(column)
                .Where(place => place < Cells.Length)
                .Select(place => Cells[place].Replace('\u00A0', ' ').TrimEnd('\0').Trim())
                .Where(text => text.Length > 0)
                .Distinct(),
        ];

    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?[Ee]\+[1-9][0-9]+\z")]
    private static partial Regex ScientificNumber();

    /// <summary>As spreadsheets guard a code's leading zeros, and as pandas writes one in a column with a gap.</summary>
    [GeneratedRegex("""^(="(?<code>[^"]+)"|'(?<code>[0-9]+)|(?<code>[0-9]+)\.0)\z""")]
    private static partial Regex DressedCode();
}
