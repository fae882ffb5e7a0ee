using System.IO.Compression;
using System.Text;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Common;
using FloodPlatform.Infrastructure.Areas;

namespace FloodPlatform.Infrastructure.Tests.Areas;

internal static class Boundaries
{
    /// <summary>Across the equator: an area with a lake and an island in that, and one with a numeric code.</summary>
    public const string Sample = """
        {"type": "FeatureCollection", "features": [
         {"type": "Feature", "properties": {"code": "0071", "parent_name": "Río Ñandú à", "number": 3174040004009000},
          "geometry": {"type": "MultiPolygon", "coordinates": [
           [[[32, -1], [33, -1], [33, 1], [32, 1], [32, -1]], [[32.2, -0.5], [32.2, 0.5], [32.8, 0.5], [32.8, -0.5], [32.2, -0.5]]],
           [[[32.4, 0], [32.6, 0], [32.6, 0.2], [32.4, 0]]]]}},
         {"type": "Feature", "properties": {"code": "0102", "parent_name": "Bogotá", "number": 101.0},
          "geometry": {"type": "Polygon", "coordinates": [[[35, 3], [35.9, 3], [35.9, 4], [35, 3]]]}}]}
        """;

    public static BoundaryFile Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    public static BoundaryFile Read(byte[] bytes, LayerChoice? layer = null) =>
        new BoundaryReader().Read(new Upload("test", () => new MemoryStream(bytes)), layer ?? new(), CancellationToken.None);

    public static byte[] Zip(IEnumerable<KeyValuePair<string, byte[]>> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>The files that GDAL makes of some GeoJSON, by name.</summary>
    public static Dictionary<string, byte[]> Convert(string geoJson, string name, string options = "")
    {
        var (program, folder) = (Needs.Program("ogr2ogr"), Directory.CreateTempSubdirectory("floodplatform-ogr-"));
        try
        {
            var source = Path.Combine(folder.FullName, "source.json");
            File.WriteAllText(source, geoJson);
            Needs.Run(program, [.. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), Path.Combine(folder.FullName, name), source]);
            File.Delete(source);
            return folder.GetFiles().ToDictionary(file => file.Name, file => File.ReadAllBytes(file.FullName));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>To within a centimetre.</summary>
    public static void ShouldBeTheSample(this BoundaryFile file)
    {
        Assert.That(
            file.Features.Select(feature => (feature.Text("CODE"), feature.Text(file.Find("parent_name")), feature.Text("number"))),
            Is.EqualTo([("0071", "Río Ñandú à", "3174040004009000"), ("0102", "Bogotá", "101")])
        );
        foreach (
            var (read, wanted) in file.Features.Zip(Read(Sample).Features, (read, wanted) =>
                (read.Shape.ToGeometry(), wanted.Shape.ToGeometry())
            )
        )
        {
            Assert.That(
                read.Normalized().EqualsExact(wanted.Normalized(), 1e-7) || read.SymmetricDifference(wanted).Area < 1e-7,
                read.ToText()
            );
        }
    }
}
