using CsvHelper;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>Reads CSV as spreadsheets and people write it.</summary>
internal sealed class CsvTableReader : ITableReader
{
    public Table Read(Upload file, IReadOnlyList<string> requiredColumns, int mostRows)
    {
        using var stream = file.Open();
        var text = TextFile.Of(stream);
        using var start = text.Read(stream);
        var rows = new Sheet(file, text, CsvHeader.Find(start, requiredColumns), mostRows)
            .Rows()
            .Select(row =>
            {
                file.Progress?.Invoke(row.Number);
                return row;
            });
        return new Table(rows, text.Note is null ? [] : [text.Note]);
    }

    private sealed class Sheet(Upload file, TextFile text, CsvHeader header, int mostRows)
    {
        private readonly Dictionary<string, bool?> _usesDecimalComma = [];

        public IEnumerable<CsvRow> Rows()
        {
            using var stream = file.Open();
            using var reader = new RowBoundReader(text.Read(stream));
            using var parser = new CsvParser(reader, CsvHeader.Dialect(header.Separator));
            for (var number = 0; parser.Read(); reader.BeginRow(parser.RawRow + 1))
            {
                if (parser.RawRow > header.Line && parser.Record is { } cells && IsData(cells, isFirst: number == 0))
                {
                    yield return ++number <= mostRows
                        ? new CsvRow(number, parser.RawRow, header, cells, FlawIn(cells, parser.RawRecord), UsesDecimalComma)
                        : throw RefusalException.TooLarge("file", $"This file may have {mostRows:N0} rows");
                }
            }
        }

        /// <summary>Not an empty row, the header of a file that was appended, or HXL's row of tags.</summary>
        private bool IsData(string[] cells, bool isFirst) =>
            !cells.All(cell => string.IsNullOrWhiteSpace(cell) || (isFirst && cell.StartsWith('#')))
            && !cells.Select(cell => cell.TrimStart('\uFEFF')).SequenceEqual(header.Names);

        private string? FlawIn(string[] cells, string raw) =>
            raw.Count('"') % 2 == 1 && Array.Exists(cells, cell => cell.Contains('\n', StringComparison.Ordinal))
                ? "a quotation mark is never closed"
            : cells[0].TrimEnd(':').ToUpperInvariant() is "TOTAL" or "SUBTOTAL" or "GRAND TOTAL" && cells.Any(string.IsNullOrWhiteSpace)
                ? "this is a row of totals; remove it"
            : cells.Skip(header.Names.Length).Any(cell => !string.IsNullOrWhiteSpace(cell))
                ? FormattableString.Invariant(
                    $"it has {cells.Length} cells and the header {header.Names.Length}; a cell that holds the separator needs quotation marks"
                )
            : null;

        /// <summary>By the column's numbers that can be read in only one way, if they agree.</summary>
        private bool? UsesDecimalComma(string column)
        {
            if (!_usesDecimalComma.TryGetValue(column, out var verdict))
            {
                var marks = Rows()
                    .SelectMany(row => row.TextsIn(column))
                    .Select(WrittenNumber.Of)
                    .Where(number => number.ShowsDecimalPoint || number.ShowsDecimalComma)
                    .Select(number => number.ShowsDecimalComma);
                _usesDecimalComma[column] = verdict = marks.Distinct().Take(2).ToList() is [var only] ? only : null;
            }

            return verdict;
        }
    }

    /// <summary>The parser holds a whole row in memory, however long it is.</summary>
    private sealed class RowBoundReader(TextReader inner) : TextReader
    {
        private const int LongestRow = 2 * 1024 * 1024;

        private (int Line, int Length) _row = (1, 0);

        public void BeginRow(int line) => _row = (line, 0);

        public override int Read(char[] buffer, int index, int count)
        {
            var read = inner.Read(buffer, index, Math.Min(count, 16 * 1024));
            return (_row.Length += read) <= LongestRow
                ? read
                : throw RefusalException.TooLarge(
                    "file",
                    $"The row at line {_row.Line} is longer than 2 MB, or a quotation mark there is never closed"
                );
        }
    }
}
