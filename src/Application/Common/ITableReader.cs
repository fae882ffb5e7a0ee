namespace FloodPlatform.Application.Common;

public interface ITableReader
{
    /// <summary>Reads a CSV file row by row. Refuses one whose header lacks a required column.</summary>
    IEnumerable<ITableRow> Read(Upload file, IReadOnlyList<string> requiredColumns);
}

public interface ITableRow
{
    /// <summary>Counted from the first row of data.</summary>
    int Number { get; }

    /// <summary>Null when the cell is blank or there is no such column.</summary>
    string? Text(string column);

    /// <summary>Null when the cell is blank. Refuses one that is not a finite number.</summary>
    double? Figure(string column);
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

    public static double RequiredFigure(this ITableRow row, string column) => row.Figure(column) ?? throw Blank(column);

    /// <summary>Reads rows as they are asked for, and ends by refusing the file if any was bad.</summary>
    public static IEnumerable<T> ReadEach<T>(this IEnumerable<ITableRow> rows, Func<ITableRow, T> read)
    {
        var faults = new List<RowFault>();
        foreach (var row in rows.TakeWhile(_ => faults.Count < MostFaults))
        {
            T item;
            try
            {
                item = read(row);
            }
            catch (RefusalException refusal)
            {
                faults.Add(new RowFault(row.Number, refusal.Message));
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
