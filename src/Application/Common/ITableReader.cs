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
