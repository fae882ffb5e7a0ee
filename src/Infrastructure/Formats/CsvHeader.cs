using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>The row that names a file's columns, and the separator that makes it one.</summary>
internal sealed class CsvHeader
{
    private const int SearchedRows = 50;
    private const int SearchedCharacters = 64 * 1024;

    private static readonly string[] Separators = [",", ";", "\t", "|"];

    private static readonly Dictionary<string, string[]> OtherNames = new()
    {
        ["lat"] = ["latitude", "y"],
        ["lon"] = ["longitude", "long", "lng", "x"],
        ["wkt"] = ["geometry", "geom", "wktgeom"],
        ["placeCode"] = ["pcode"],
        ["countryCodeISO3"] = ["iso3"],
    };

    private readonly Dictionary<string, int[]> _places = [];

    private CsvHeader(string separator, int line, string[] names) => (Separator, Line, Names) = (separator, line, names);

    public string Separator { get; }

    /// <summary>The line of the file on which it ends.</summary>
    public int Line { get; }

    public string[] Names { get; }

    /// <summary>The first row that has all the columns, so that a title above it does no harm.</summary>
    public static CsvHeader Find(TextReader reader, IReadOnlyList<string> required)
    {
        var start = new char[SearchedCharacters];
        var text = new string(start, 0, reader.ReadBlock(start));
        var best = Separators
            .SelectMany(separator => FirstRows(text, separator))
            .OrderByDescending(row => required.Count(row.Has))
            .ThenBy(row => required.All(row.Has) ? row.Line : 0)
            .ThenByDescending(row => row.Names.Length)
            .FirstOrDefault()
            ?? throw RefusalException.Invalid("file", "The file is empty");
        return required.Where(column => !best.Has(column)).ToList() is [_, ..] missing
            ? throw RefusalException.Invalid("file", $"The header lacks {Wording.List(missing)}; it has {Wording.List(best.Names)}")
            : best;
    }

    public static CsvConfiguration Dialect(string separator) =>
        new(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
        };

    /// <summary>By its exact name; else in any case and spacing; else by another name that it goes by.</summary>
    public int[] PlacesOf(string column) =>
        _places.TryGetValue(column, out var known)
            ? known
            : _places[column] = OtherNames
                .GetValueOrDefault(column, [])
                .Prepend(Plain(column))
                .Select(wanted => Where(name => Plain(name) == wanted))
                .Prepend(Where(name => name == column))
                .FirstOrDefault(places => places.Length > 0, []);

    private static IEnumerable<CsvHeader> FirstRows(string text, string separator)
    {
        using var parser = new CsvParser(new StringReader(text), Dialect(separator));
        for (var count = 0; count < SearchedRows && parser.Read(); count++)
        {
            yield return new CsvHeader(separator, parser.RawRow, parser.Record!);
        }
    }

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private bool Has(string column) => PlacesOf(column).Length > 0;

    private int[] Where(Func<string, bool> matches) => [.. Names.Index().Where(name => matches(name.Item)).Select(name => name.Index)];
}
