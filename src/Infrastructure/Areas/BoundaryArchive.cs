using System.IO.Compression;
using System.Text.RegularExpressions;
using FloodPlatform.Application.Areas;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>A zip as HDX, geoBoundaries and GADM publish them, often with every level in it and some in several formats.</summary>
internal sealed partial class BoundaryArchive(Stream stream) : IDisposable
{
    private const long LargestFile = 1L << 30;
    private const int LongestSidecar = 16 * 1024;

    private readonly BoundedZip _zip = new(stream, LargestFile, 4 * LargestFile);
    private readonly List<Stream> _extracted = [];

    public RawLayer Open(LayerChoice choice)
    {
        var entry = Choose(choice);
        if (!IsA(entry, ".shp"))
        {
            return GeoJsonLayer.Open(Extract(entry));
        }

        var table = Beside(entry, ".dbf")
            ?? throw RefusalException.Invalid(
                "file",
                $"The zip lacks the .dbf of {Wording.Excerpt(entry.Name)}, which holds the codes and names"
            );
        return ShapefileLayer.Open(Extract(entry), Extract(table), TextOf(Beside(entry, ".prj")), TextOf(Beside(entry, ".cpg")));
    }

    public void Dispose()
    {
        _extracted.ForEach(file => file.Dispose());
        _zip.Dispose();
    }

    private static bool IsA(ZipArchiveEntry entry, string extension) => entry.Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    private static bool HasPolygons(ZipArchiveEntry shp)
    {
        try
        {
            using var start = shp.Open();
            return ShpPolygons.AreIn(start);
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or NotSupportedException)
        {
            throw RefusalException.Invalid("file", $"{Wording.Excerpt(shp.Name)} is damaged, or locked with a password");
        }
    }

    private static string? TextOf(ZipArchiveEntry? entry) =>
        entry is null ? null
        : entry.Length <= LongestSidecar ? new StreamReader(new MemoryStream(BoundedZip.Read(entry))).ReadToEnd()
        : throw RefusalException.TooLarge("file", $"A .prj or .cpg may have {LongestSidecar / 1024} kB");

    private static List<ZipArchiveEntry> Prefer(List<ZipArchiveEntry> entries, Predicate<ZipArchiveEntry> isBetter) =>
        entries.FindAll(isBetter) is [_, ..] better ? better : entries;

    private ZipArchiveEntry Choose(LayerChoice choice)
    {
        var layers = _zip
            .Entries.Where(entry => IsA(entry, ".shp") ? HasPolygons(entry) : IsA(entry, ".geojson") || IsA(entry, ".json"))
            .ToList();
        var matches = choice.Name is { } name
            ? layers.FindAll(entry => entry.FullName.Contains(name, StringComparison.OrdinalIgnoreCase))
            : Prefer(layers, entry => Level().Match(entry.Name).Groups["level"].Value is [var digit] && digit - '0' == choice.Level);
        matches = Prefer(Prefer(matches, entry => !IsA(entry, ".json")), entry =>
            !entry.Name.Contains("simplified", StringComparison.OrdinalIgnoreCase)
        );
        return Prefer(matches, entry => IsA(entry, ".shp")) switch
        {
            [var only] => only,
            _ when layers.Count == 0 => throw RefusalException.Invalid("file", "The zip holds no Shapefile of polygons and no GeoJSON"),
            _ => throw RefusalException.Invalid(
                "layer",
                $"Say with layer which of these to read: {Wording.List(layers.ConvertAll(entry => entry.Name))}"
            ),
        };
    }

    private ZipArchiveEntry? Beside(ZipArchiveEntry shp, string extension) =>
        _zip.Entries.FirstOrDefault(entry =>
            entry.FullName.Equals(Path.ChangeExtension(shp.FullName, extension), StringComparison.OrdinalIgnoreCase)
        );

    private FileStream Extract(ZipArchiveEntry entry)
    {
        var file = BoundedZip.Extract(entry);
        _extracted.Add(file);
        return file;
    }

    /// <summary>As in uga_admbnda_adm2_2020.shp, uga_admin2.shp or gadm41_UGA_2.shp.</summary>
    [GeneratedRegex(@"(?<![a-z])adm(in)?_?(?<level>[0-9])(?![0-9])|_(?<level>[0-9])\.[a-z]+\z", RegexOptions.IgnoreCase)]
    private static partial Regex Level();
}
