namespace FloodPlatform.Application.Common;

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

    public static double RequiredFigure(this ITableRow row, string column, double largest) =>
        row.Figure(column, largest) ?? throw Blank(column);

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
                faults.Add(
                    new RowFault(
                        row.Number,
                        row.Line == row.Number + 1
                            ? refusal.Message
                            : FormattableString.Invariant($"{refusal.Message} (line {row.Line} of the file)")
                    )
                );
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
