using FloodPlatform.Application.Rasters;
using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.Infrastructure.Rasters;

internal sealed class GeoTiffReader : IRasterReader
{
    private const string NoBigEndianBigTiff =
        "The raster is stored unchecked and has no tiles: a BigTIFF must be little-endian, as GDAL writes it by default";

    private static readonly byte[] Water = [0x1F, 0x6F, 0xD0, 0xFF];

    public string? Check(Stream file, CancellationToken cancellationToken)
    {
        if (IsBigEndianBigTiff(file))
        {
            return NoBigEndianBigTiff;
        }

        try
        {
            using var band = new TiffBand(file);
            var obstacle = Obstacle(band, GeoReference.Of(band.Tiff));
            for (var row = 0; band.CanDecode && row < band.Height; row += band.BlockHeight)
            {
                cancellationToken.ThrowIfCancellationRequested();
                for (var column = 0; column < band.Width; column += band.BlockWidth)
                {
                    band.Load(column, row);
                }
            }

            return obstacle;
        }
        catch (Exception exception) when (exception is not (RefusalException or OperationCanceledException))
        {
            // On a damaged file the library fails in whatever way the damage leads it to.
            throw TiffBand.Damaged();
        }
    }

    public byte[] Draw(Stream file, Tile tile, CancellationToken cancellationToken)
    {
        using var band = IsBigEndianBigTiff(file) ? throw RefusalException.NotFound(NoBigEndianBigTiff) : new TiffBand(file);
        var place = GeoReference.Of(band.Tiff);
        if (Obstacle(band, place) is { } obstacle)
        {
            throw RefusalException.NotFound(obstacle);
        }

        // Each pixel takes the nearest of the raster's. They are visited block by block, so that none is decoded twice.
        var columns = Samples(column => place!.ColumnAt(tile, column, band.Width), band.BlockWidth);
        var pixels = new byte[Tile.Pixels * Tile.Pixels * Water.Length];
        foreach (
            var (down, across) in Samples(row => place!.RowAt(tile, row, band.Height), band.BlockHeight)
                .SelectMany(_ => columns, (down, across) => (down, across))
        )
        {
            cancellationToken.ThrowIfCancellationRequested();
            band.Load(across[0].Source, down[0].Source);
            foreach (var (y, row) in down)
            {
                foreach (var (x, _) in across.Where(sample => band.IsWet(sample.Source, row)))
                {
                    Water.CopyTo(pixels, ((y * Tile.Pixels) + x) * Water.Length);
                }
            }
        }

        return Png.FromRgba(pixels, Tile.Pixels);
    }

    /// <summary>The library misreads their offsets.</summary>
    private static bool IsBigEndianBigTiff(Stream file)
    {
        var start = new byte[4];
        file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        file.Position = 0;
        return start.AsSpan().SequenceEqual("MM\0+"u8);
    }

    private static List<(int Pixel, int Source)[]> Samples(Func<int, int> sourceOf, int blockSize) =>
        [
            .. Enumerable
                .Range(0, Tile.Pixels)
                .Select(pixel => (Pixel: pixel, Source: sourceOf(pixel)))
                .Where(sample => sample.Source >= 0)
                .GroupBy(sample => sample.Source / blockSize)
                .OrderBy(block => block.Key)
                .Select(block => block.ToArray()),
        ];

    private static string? Obstacle(TiffBand band, GeoReference? place) =>
        place is null
            ? "The raster is stored but has no tiles: those need it north up in EPSG:4326 or EPSG:3857, and it has another projection"
        : !band.CanDecode
            ? "The raster is stored but has no tiles: those need integer or floating-point values, uncompressed or in LZW, Deflate or PackBits"
        : null;
}
