using System.Globalization;
using System.Runtime.InteropServices;
using FloodPlatform.Domain.Rasters;
using FloodPlatform.Infrastructure.Rasters;

namespace FloodPlatform.Infrastructure.Tests.Rasters;

/// <summary>GDAL as the writer of test rasters and the judge of our tiles.</summary>
internal sealed class Gdal : IDisposable
{
    private const double HalfWorld = 20037508.342789244;

    private readonly string _translate = Needs.Program("gdal_translate");
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("floodplatform-gdal-");

    public static Tile TileAt(double lon, double lat, int zoom) =>
        new(
            zoom,
            (int)((lon + 180) / 360 * (1 << zoom)),
            (int)((1 - (Math.Asinh(Math.Tan(double.DegreesToRadians(lat))) / Math.PI)) / 2 * (1 << zoom))
        );

    /// <summary>301 by 203 pixels of wet, dry and negative patches, with one of <paramref name="noData"/>.</summary>
    public string Write(string options, float noData)
    {
        var values = Enumerable
            .Range(0, 301 * 203)
            .Select(n => (X: n % 301, Y: n / 301))
            .Select(at => at.Y >= 128 && at.X < 128 ? noData : MathF.Round(5 * MathF.Sin(at.X / 9f) * MathF.Cos(at.Y / 7f)))
            .ToArray();
        File.WriteAllBytes(In("source.raw"), MemoryMarshal.AsBytes(values.AsSpan()).ToArray());
        File.WriteAllText(
            In("source.hdr"),
            "ENVI\nsamples = 301\nlines = 203\nbands = 1\ndata type = 4\ninterleave = bsq\nbyte order = 0\n"
        );
        Needs.Run(
            _translate,
            [
                .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
                "-a_nodata",
                noData.ToString("R", CultureInfo.InvariantCulture),
                In("source.raw"),
                In("raster.tif"),
            ]
        );
        return In("raster.tif");
    }

    /// <summary>Asserts that every pixel is wet or dry as in GDAL's own tile, and gives the number of wet ones.</summary>
    public int Compare(string raster, Tile tile)
    {
        var size = 2 * HalfWorld / (1 << tile.Zoom);
        double[] bounds =
        [
            (tile.X * size) - HalfWorld,
            HalfWorld - ((tile.Y + 1) * size),
            ((tile.X + 1) * size) - HalfWorld,
            HalfWorld - (tile.Y * size),
        ];
        Needs.Run(
            "gdalwarp",
            [
                .. "-overwrite -of ENVI -ot Float64 -dstnodata 0 -r near -et 0 -ovr NONE -t_srs EPSG:3857 -ts 256 256 -te".Split(' '),
                .. bounds.Select(edge => edge.ToString("R", CultureInfo.InvariantCulture)),
                raster,
                In("theirs.raw"),
            ]
        );
        using var file = File.OpenRead(raster);
        File.WriteAllBytes(In("ours.png"), new GeoTiffReader().Draw(file, tile, default));
        Needs.Run(_translate, "-of", "ENVI", "-b", "4", In("ours.png"), In("ours.raw"));

        // Where a value equals the mark for no data, gdalwarp nudges it up by the least it can.
        var theirs = MemoryMarshal
            .Cast<byte, double>(File.ReadAllBytes(In("theirs.raw")))[..(256 * 256)]
            .ToArray()
            .Select(value => value > 1e-6)
            .ToList();
        Assert.That(
            File.ReadAllBytes(In("ours.raw")).Zip(theirs, (alpha, isWet) => alpha > 0 != isWet).Count(differs => differs),
            Is.Zero,
            $"pixels that differ in {tile}"
        );
        return theirs.Count(isWet => isWet);
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private string In(string name) => Path.Combine(_folder.FullName, name);
}
