using System.Globalization;
using System.Text;
using FloodPlatform.Infrastructure.Formats;
using NetTopologySuite.IO.Esri.Dbf;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>Joins a Shapefile's outlines with the rows of its table.</summary>
internal static class ShapefileLayer
{
    /// <param name="prj">The text of the <c>.prj</c>, if there is one.</param>
    /// <param name="cpg">The text of the <c>.cpg</c>, if there is one.</param>
    public static RawLayer Open(Stream shp, Stream dbf, string? prj, string? cpg)
    {
        var (count, projection) = (ShpPolygons.Count(shp), string.IsNullOrWhiteSpace(prj) ? null : Projections.Described(prj));
        var encoding = EncodingNamed(cpg?.Trim() ?? "") ?? Encoding.UTF8;
        var rows = Rows(dbf, encoding, count);
        var isGuess = encoding is UTF8Encoding && IsMostlyUndecodable(rows);
        var features = ShpPolygons
            .Read(shp)
            .Zip(isGuess ? Rows(dbf, TextFile.Windows1252, count) : rows)
            .Where(record => record.Second is not null)
            .Select(record => new RawFeature(record.First, IsMulti: false, record.Second!));
        return new RawLayer(features, projection, isGuess ? TextFile.GuessNote : null);
    }

    /// <summary>Null for a row that is marked as deleted.</summary>
    private static List<Dictionary<string, string>?> Rows(Stream dbf, Encoding encoding, int count)
    {
        var rows = new List<Dictionary<string, string>?>();
        try
        {
            dbf.Position = 0;
            var reader = new DbfReader(dbf, encoding);
            while (rows.Count <= count && reader.Read(out var isDeleted))
            {
                rows.Add(
                    isDeleted
                        ? null
                        : reader
                            .Fields.Select(field => (field.Name, Text: TextOf(field.Value)))
                            .Where(field => field.Text.Length > 0)
                            .DistinctBy(field => field.Name, StringComparer.OrdinalIgnoreCase)
                            .ToDictionary(StringComparer.OrdinalIgnoreCase)
                );
            }
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // On a damaged file the library fails in whatever way the damage leads it to.
            throw RefusalException.Invalid("file", $"The .dbf file is damaged or cut short: {exception.Message}");
        }

        return rows.Count == count
            ? rows
            : throw RefusalException.Invalid("file", "The .shp and the .dbf have different numbers of features");
    }

    /// <summary>A name that was cut to fit its field may end in half a character, even in UTF-8.</summary>
    private static bool IsMostlyUndecodable(List<Dictionary<string, string>?> rows) =>
        rows.SelectMany(row => row?.Values ?? Enumerable.Empty<string>())
            .SelectMany(text => text)
            .Sum(character =>
                character == '\uFFFD' ? 1
                : character > '\x7F' ? -1
                : 0
            ) > 0;

    private static string TextOf(object? value) =>
        value switch
        {
            decimal number => number.ToString("0.###############", CultureInfo.InvariantCulture),
            double number => RawFeature.TextOf(number),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    /// <summary>A <c>.cpg</c> says UTF-8, 1252, ANSI 1252, CP1252 or, for ISO-8859-1, 88591. Null if it only says "its writer's default".</summary>
    private static Encoding? EncodingNamed(string name)
    {
        if (name.ToUpperInvariant() is "" or "SYSTEM" or "ANSI")
        {
            return null;
        }

        var digits = string.Concat(name.Where(char.IsAsciiDigit));
        var encoding =
            name.StartsWith("UTF", StringComparison.OrdinalIgnoreCase) || digits == "65001" ? Encoding.UTF8
            : digits == "88591" || name.Equals("LATIN1", StringComparison.OrdinalIgnoreCase) ? TextFile.Windows1252
            : digits.StartsWith("8859", StringComparison.Ordinal)
                ? CodePagesEncodingProvider.Instance.GetEncoding($"iso-8859-{digits[4..]}")
            : CodePagesEncodingProvider.Instance.GetEncoding(name)
                ?? (
                    ushort.TryParse(digits, CultureInfo.InvariantCulture, out var page) && page > 0
                        ? CodePagesEncodingProvider.Instance.GetEncoding(page)
                        : null
                );
        return encoding
            ?? throw RefusalException.Invalid(
                "file",
                $"The .cpg names the encoding '{Wording.Excerpt(name)}', which is not known; export the file as UTF-8"
            );
    }
}
