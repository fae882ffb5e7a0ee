using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace FloodPlatform.Infrastructure.Formats;

internal sealed class CsvTableReader : ITableReader
{
    public IEnumerable<ITableRow> Read(Upload file, IReadOnlyList<string> requiredColumns)
    {
        using var parser = new CsvParser(new StreamReader(file.Open()), new CsvConfiguration(CultureInfo.InvariantCulture) { BadDataFound = null });
        var header = parser.Read() ? parser.Record! : [];
        var columns = header.Index().DistinctBy(column => column.Item.Trim()).ToDictionary(column => column.Item.Trim(), column => column.Index);
        if (requiredColumns.Where(column => !columns.ContainsKey(column)).ToList() is { Count: > 0 } missing)
        {
            throw RefusalException.Invalid("file", $"The header lacks {Wording.List(missing)}; it has {Wording.List(header)}");
        }

        for (var number = 1; parser.Read(); number++)
        {
            yield return new Row(number, columns, parser.Record!);
        }
    }

    private sealed record Row(int Number, Dictionary<string, int> Columns, string[] Cells) : ITableRow
    {
        public string? Text(string column) =>
            Columns.TryGetValue(column, out var index) && index < Cells.Length && Cells[index].Trim() is { Length: > 0 } text ? text : null;

        public double? Figure(string column) =>
            Text(column) is not { } text ? null
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value) ? value
            : throw RefusalException.Invalid(column, $"{column} must be a number, not '{Wording.Excerpt(text)}'");
    }
}
