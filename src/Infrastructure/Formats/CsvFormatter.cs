using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace FloodPlatform.Infrastructure.Formats;

public sealed record CsvTable(IReadOnlyList<string> Columns, IEnumerable<object?[]> Rows);

public sealed partial class CsvFormatter : OutputFormatter
{
    public const string MediaType = "text/csv; charset=utf-8";

    public CsvFormatter() => SupportedMediaTypes.Add(MediaType);

    public override async Task WriteResponseBodyAsync(OutputFormatterWriteContext context)
    {
        var table = (CsvTable)context.Object!;
        await using var csv = new CsvWriter(
            context.WriterFactory(context.HttpContext.Response.Body, new System.Text.UTF8Encoding(false)),
            CultureInfo.InvariantCulture
        );
        foreach (var row in table.Rows.Prepend([.. table.Columns]))
        {
            Array.ForEach(row, value => csv.WriteField(Cell(value)));
            await csv.NextRecordAsync();
        }
    }

    protected override bool CanWriteType(Type? type) => type == typeof(CsvTable);

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe; numbers stay numbers.</summary>
    private static string Cell(object? value) =>
        value switch
        {
            null => "",
            bool flag => flag ? "true" : "false",
            DateTimeOffset instant => instant.ToIso(),
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            _ => FormulaStart().Replace(value.ToString()!, "$0'"),
        };

    /// <summary>Also after a semicolon, a tab or a line break, where a spreadsheet of another locale starts a new cell.</summary>
    [GeneratedRegex("""(^|[;\t\r\n])(?=[\s"]*[-=+@])""")]
    private static partial Regex FormulaStart();
}
