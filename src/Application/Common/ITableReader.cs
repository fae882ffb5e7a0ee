namespace FloodPlatform.Application.Common;

public interface ITableReader
{
    /// <summary>Reads a CSV file row by row. Refuses one whose header lacks a required column.</summary>
    Table Read(Upload file, IReadOnlyList<string> requiredColumns, int mostRows);
}

public sealed record Table(IEnumerable<ITableRow> Rows, IReadOnlyList<string> Warnings);

public sealed record RowImport(int Rows, IReadOnlyList<string> Warnings);

public interface ITableRow
{
    /// <summary>Counted from the first row of data.</summary>
    int Number { get; }

    /// <summary>Counted from the top of the file, with its title and its empty lines.</summary>
    int Line { get; }

    /// <summary>Null when the cell is blank or there is no such column.</summary>
    string? Text(string column);

    /// <summary>Text that identifies something. It keeps its leading zeros, and one that a spreadsheet has rounded is refused.</summary>
    string? Code(string column);

    /// <summary>Null when the cell is blank. Refuses one that is no number, or that could be either of two.</summary>
    /// <param name="largest">Settles whether 1,234 is a thousand.</param>
    double? Figure(string column, double largest = double.MaxValue);
}

public sealed record RowFault(int LineNumber, string ValidationError);

public sealed class BadRowsException(IReadOnlyList<RowFault> faults)
    : RefusalException(Refusal.Invalid, FormattableString.Invariant($"Row {faults[0].LineNumber}: {faults[0].ValidationError}"), "file")
{
    public IReadOnlyList<RowFault> Faults { get; } = faults;
}

internal static class TableRows
{
    private const int MostFaults = 100;

    public static string Required(this ITableRow row, string column) => row.Text(column) ?? throw Blank(column);

    public static double RequiredFigure(this ITableRow row, string column, double largest) => row.Figure(column, largest) ?? throw Blank(column);

    public static string RequiredCode(this ITableRow row, string column) => row.Code(column) ?? throw Blank(column);

    /// <summary>Reads rows as they are asked for, and ends by refusing the file if any was bad.</summary>
    public static IEnumerable<T> ReadEach<T>(this Table table, Func<ITableRow, T> read)
    {
        var faults = new List<RowFault>();
        foreach (var row in table.Rows.TakeWhile(_ => faults.Count < MostFaults))
        {
            T item;
            try
            {
                item = read(row);
            }
            catch (RefusalException refusal)
            {
                faults.Add(new RowFault(row.Number, row.Line == row.Number + 1 ? refusal.Message : FormattableString.Invariant($"{refusal.Message} (line {row.Line} of the file)")));
                continue;
            }

            if (faults.Count == 0)
            {
                yield return item;
            }
        }

        if (faults.Count > 0)
        {
            throw new BadRowsException(faults);
        }
    }

    private static RefusalException Blank(string column) => RefusalException.Invalid(column, $"{column} is blank");
}
