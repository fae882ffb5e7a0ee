using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.Infrastructure.Rasters;

/// <summary>Where on earth a GeoTIFF's pixels lie. The origin is the outer corner of the first pixel.</summary>
internal sealed record GeoReference(bool IsMercator, double OriginX, double OriginY, double StepX, double StepY)
{
    private const double HalfWorldInMetres = Math.PI * 6_378_137;

    private const int ModelTypeKey = 1024;
    private const int RasterTypeKey = 1025;
    private const int GeographicKey = 2048;
    private const int DatumKey = 2050;
    private const int ProjectedKey = 3072;
    private const int PixelIsPoint = 2;

    /// <summary>Null for a raster that is rotated, or neither in WGS84 degrees nor in web mercator.</summary>
    public static GeoReference? Of(Tiff tiff)
    {
        var (scale, tie, matrix) = (Field<double>(tiff, 33550), Field<double>(tiff, 33922), Field<double>(tiff, 34264));
        var keys = Field<ushort>(tiff, 34735)
            .Chunk(4)
            .Skip(1)
            .Where(key => key is [_, 0, _, _])
            .DistinctBy(key => key[0])
            .ToDictionary(key => (int)key[0], key => (int)key[3]);
        if (tie.Length < 6 && matrix.Length < 16)
        {
            throw RefusalException.Invalid("file", "The file is a TIFF but not a GeoTIFF: it does not say where on earth it lies");
        }

        bool? isMercator = (
            keys.GetValueOrDefault(ModelTypeKey),
            keys.GetValueOrDefault(ProjectedKey),
            keys.GetValueOrDefault(GeographicKey),
            keys.GetValueOrDefault(DatumKey)
        ) switch
        {
            (_, 3857 or 3785, _, _) => true,
            (not 1, 0, 4326, _) or (2, 0, _, 6326) => false,
            _ => null,
        };
        var placed = (isMercator, scale, tie, matrix) switch
        {
            ({ } mercator, [var x, var y, ..], [var column, var row, _, var east, var north, _], _) => new GeoReference(
                mercator,
                east - (column * x),
                north + (row * y),
                x,
                -y
            ),
            ({ } mercator, _, _, [var x, 0, _, var east, 0, var y, _, var north, ..]) => new GeoReference(mercator, east, north, x, y),
            _ => null,
        };
        return placed is not null && keys.GetValueOrDefault(RasterTypeKey) == PixelIsPoint
            ? placed with
            {
                OriginX = placed.OriginX - (placed.StepX / 2),
                OriginY = placed.OriginY - (placed.StepY / 2),
            }
            : placed;
    }

    /// <summary>The raster's column under a column of the tile; negative if it has none there.</summary>
    public int ColumnAt(Tile tile, int column, int width)
    {
        var (halfWorld, east) = (IsMercator ? HalfWorldInMetres : 180, tile.East(column));

        // A raster across the 180th meridian counts on past it.
        return Math.Max(Index((east * halfWorld) - OriginX, StepX, width), Index(((east + 2) * halfWorld) - OriginX, StepX, width));
    }

    public int RowAt(Tile tile, int row, int height) =>
        Index(
            (IsMercator ? tile.North(row) * HalfWorldInMetres : double.RadiansToDegrees(Math.Atan(Math.Sinh(tile.North(row) * Math.PI))))
                - OriginY,
            StepY,
            height
        );

    private static int Index(double distance, double step, int count) =>
        distance / step is >= 0 and var index && index < count ? (int)index : -1;

    private static T[] Field<T>(Tiff tiff, int tag)
        where T : struct =>
        tiff.GetField((TiffTag)tag) is [_, var values] && values.GetBytes() is { } bytes
            ? MemoryMarshal.Cast<byte, T>(bytes).ToArray()
            : [];
}
