using System.Globalization;
using CsvHelper;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace FloodPlatform.Infrastructure.Formats;

public sealed record CsvTable(IReadOnlyList<string> Columns, IEnumerable<object?[]> Rows);

public sealed class CsvFormatter : OutputFormatter
{
    public const string MediaType = "text/csv; charset=utf-8";

    public CsvFormatter() => SupportedMediaTypes.Add(MediaType);

    public override async Task WriteResponseBodyAsync(OutputFormatterWriteContext context)
    {
        var table = (CsvTable)context.Object!;
        await using var csv = new CsvWriter(context.WriterFactory(context.HttpContext.Response.Body, new System.Text.UTF8Encoding(false)), CultureInfo.InvariantCulture);
        foreach (var row in table.Rows.Prepend([.. table.Columns]))
        {
            Array.ForEach(row, value => csv.WriteField(Cell(value)));
            await csv.NextRecordAsync();
        }
    }

    protected override bool CanWriteType(Type? type) => type == typeof(CsvTable);

    /// <summary>Text that a spreadsheet would run as a formula gets an apostrophe; numbers stay numbers.</summary>
    private static string Cell(object? value) => value switch
    {
        null => "",
        bool flag => flag ? "true" : "false",
        DateTimeOffset instant => instant.ToIso(),
        IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
        _ => value.ToString() is var text && text!.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text,
    };
}
