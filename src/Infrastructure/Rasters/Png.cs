using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace FloodPlatform.Infrastructure.Rasters;

/// <summary>The little of PNG that a tile needs, which spares a native imaging library.</summary>
internal static class Png
{
    private const byte BitsPerChannel = 8;
    private const byte Rgba = 6;
    private const byte Unfiltered = 0;

    public static byte[] FromRgba(byte[] pixels, int width)
    {
        using var rows = new MemoryStream();
        using (var deflate = new ZLibStream(rows, CompressionLevel.Optimal))
        {
            for (var start = 0; start < pixels.Length; start += width * 4)
            {
                deflate.WriteByte(Unfiltered);
                deflate.Write(pixels, start, width * 4);
            }
        }

        byte[] header = [.. Number((uint)width), .. Number((uint)(pixels.Length / 4 / width)), BitsPerChannel, Rgba, 0, 0, 0];
        return [0x89, .. "PNG\r\n\x1A\n"u8, .. Chunk("IHDR"u8, header), .. Chunk("IDAT"u8, rows.ToArray()), .. Chunk("IEND"u8, [])];
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, byte[] data) =>
        [.. Number((uint)data.Length), .. type, .. data, .. Number(Crc32.HashToUInt32([.. type, .. data]))];

    private static byte[] Number(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
