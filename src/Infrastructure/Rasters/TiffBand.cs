using System.Globalization;
using System.Text;
using BitMiracle.LibTiff.Classic;

namespace FloodPlatform.Infrastructure.Rasters;

/// <summary>The first band of a TIFF, as blocks of which one is held at a time: its tiles or, if it has strips, its rows.</summary>
internal sealed class TiffBand : IDisposable
{
    public const long MostPixels = 2_000_000_000;
    public const int LargestBlock = 64 * 1024 * 1024;

    private const int NoDataTag = 42113;

    private readonly int _bits;
    private readonly int _samplesPerPixel;
    private readonly SampleFormat _format;
    private readonly double _noData;
    private readonly int _rowsPerStrip;
    private readonly int _rowSize;
    private readonly byte[] _block;
    private int _nextRow;

    static TiffBand() => Tiff.SetErrorHandler(new Silence());

    public TiffBand(Stream stream)
    {
        Tiff = Tiff.ClientOpen("raster", "r", stream, new TiffStream())
            ?? throw RefusalException.Invalid("file", "The file is not a GeoTIFF, or it is cut short");
        (Width, Height, _bits) = (Number(TiffTag.IMAGEWIDTH), Number(TiffTag.IMAGELENGTH), Number(TiffTag.BITSPERSAMPLE));
        _samplesPerPixel = Number(TiffTag.PLANARCONFIG) == (int)PlanarConfig.SEPARATE ? 1 : Number(TiffTag.SAMPLESPERPIXEL);
        _format = (SampleFormat)Number(TiffTag.SAMPLEFORMAT);
        _rowsPerStrip = Number(TiffTag.ROWSPERSTRIP) is > 0 and var rows ? rows : int.MaxValue;
        (BlockWidth, BlockHeight) = Tiff.IsTiled() ? (Number(TiffTag.TILEWIDTH), Number(TiffTag.TILELENGTH)) : (Width, 1);
        if (Math.Min(Math.Min(Width, Height), Math.Min(BlockWidth, BlockHeight)) < 1 || _bits < 1 || _samplesPerPixel < 1)
        {
            throw Damaged();
        }

        if ((long)Width * Height > MostPixels || (double)BlockWidth * BlockHeight * _bits * _samplesPerPixel / 8 > LargestBlock)
        {
            throw RefusalException.TooLarge(
                "file",
                $"A raster may have {MostPixels / 1_000_000:N0} million pixels, in tiles or rows of at most {LargestBlock >> 20} MB"
            );
        }

        // The library allocates whatever size a block claims to have.
        if (
            Enumerable
                .Range(0, Tiff.IsTiled() ? Tiff.NumberOfTiles() : Tiff.NumberOfStrips())
                .Any(block => Tiff.RawStripSize(block) > stream.Length)
        )
        {
            throw Damaged();
        }

        _rowSize = Tiff.IsTiled() ? Tiff.TileRowSize() : Tiff.ScanlineSize();
        _block = new byte[_rowSize * BlockHeight];
        _noData = NoData();
    }

    public Tiff Tiff { get; }

    public int Width { get; }

    public int Height { get; }

    public int BlockWidth { get; }

    public int BlockHeight { get; }

    public bool CanDecode =>
        Tiff.IsCodecConfigured((Compression)Number(TiffTag.COMPRESSION))
        && (_format, _bits)
            is
                (SampleFormat.IEEEFP, 32 or 64)
                or
                (SampleFormat.INT, 8 or 16 or 32 or 64)
                or
                (SampleFormat.UINT, 1 or 2 or 4 or 8 or 16 or 32 or 64);

    public static RefusalException Damaged() => RefusalException.Invalid("file", "The GeoTIFF is damaged or cut short");

    /// <summary>Decodes the block that holds a pixel. GDAL may leave out one that has no data.</summary>
    public void Load(int column, int row)
    {
        if (Tiff.RawStripSize(Tiff.IsTiled() ? Tiff.ComputeTile(column, row, 0, 0) : Tiff.ComputeStrip(row, 0)) <= 0)
        {
            Array.Clear(_block);
        }
        else if (Tiff.IsTiled() ? Tiff.ReadTile(_block, 0, column, row, 0, 0) < 0 : !ReadRow(row))
        {
            throw Damaged();
        }
    }

    /// <summary>Of a pixel in the block that is loaded.</summary>
    public bool IsWet(int column, int row)
    {
        var bit = (long)(column % BlockWidth) * _samplesPerPixel * _bits;
        var at = _block.AsSpan((row % BlockHeight * _rowSize) + (int)(bit / 8));
        double value = (_format, _bits) switch
        {
            (SampleFormat.IEEEFP, 32) => BitConverter.ToSingle(at),
            (SampleFormat.IEEEFP, _) => BitConverter.ToDouble(at),
            (SampleFormat.INT, 8) => (sbyte)at[0],
            (SampleFormat.INT, 16) => BitConverter.ToInt16(at),
            (SampleFormat.INT, 32) => BitConverter.ToInt32(at),
            (SampleFormat.INT, _) => BitConverter.ToInt64(at),
            (_, 16) => BitConverter.ToUInt16(at),
            (_, 32) => BitConverter.ToUInt32(at),
            (_, 64) => (double)BitConverter.ToUInt64(at),
            _ => (at[0] >> (8 - _bits - (int)(bit % 8))) & ((1 << _bits) - 1),
        };

        // The mark for no data is stored as text, which a float need not match to its last digit.
        return value > 0 && value != _noData && !(_format == SampleFormat.IEEEFP && Math.Abs(value - _noData) < 2.4e-7 * value);
    }

    public void Dispose() => Tiff.Dispose();

    /// <summary>A compressed strip can only be read from its start onwards.</summary>
    private bool ReadRow(int row)
    {
        var stripStart = row - (row % _rowsPerStrip);
        for (_nextRow = _nextRow > row || _nextRow < stripStart ? stripStart : _nextRow; _nextRow <= row; _nextRow++)
        {
            if (!Tiff.ReadScanline(_block, _nextRow, 0))
            {
                return false;
            }
        }

        return true;
    }

    private double NoData()
    {
        var text = Tiff.GetField((TiffTag)NoDataTag) is [.., var value] ? Encoding.ASCII.GetString(value.GetBytes()).Trim('\0') : "";
        return text == "inf" ? double.PositiveInfinity
            : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed) ? parsed
            : double.NaN;
    }

    private int Number(TiffTag tag) => Tiff.GetFieldDefaulted(tag) is [var value, ..] ? value.ToInt() : 0;

    /// <summary>The library writes to the console otherwise; its results say all we need.</summary>
    private sealed class Silence : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args) { }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args) { }
    }
}
