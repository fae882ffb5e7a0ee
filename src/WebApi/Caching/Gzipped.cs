using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;

namespace FloodPlatform.WebApi.Caching;

/// <summary>
/// A body as gzip, compressed in pieces that do not refer to each other. Its next version takes over every piece
/// that it still holds, so the outlines around a changed state are not compressed again.
/// </summary>
internal sealed class Gzipped
{
    private const int PieceSize = 64 * 1024;

    /// <summary>How far a piece may have moved.</summary>
    private const int Slack = 4 * 1024;

    private static readonly byte[] Header = [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 0xFF];
    private static readonly byte[] EmptyLastBlock = [3, 0];

    private readonly byte[] _body;
    private readonly List<(Range Plain, Range Packed)> _pieces = [];

    public Gzipped(byte[] body, Gzipped? earlier)
    {
        _body = body;
        using var output = new PooledBuffer();
        output.Write(Header);

        // Changes at the edges of pieces leave slivers, so now and then it starts afresh.
        var (done, shift) = (0, 0);
        foreach (var (plain, packed) in earlier?._pieces.Count <= 8 + (2 * body.Length / PieceSize) ? earlier._pieces : [])
        {
            var wanted = earlier!._body.AsSpan(plain);
            var from = Math.Clamp(plain.Start.Value + shift - Slack, done, body.Length);
            if (body.AsSpan(from, Math.Min(body.Length - from, wanted.Length + (2 * Slack))).IndexOf(wanted) is >= 0 and var found)
            {
                Compress(done, from + found, output);
                (shift, done) = (from + found - plain.Start.Value, from + found + wanted.Length);
                Add((from + found)..done, earlier.Bytes.AsSpan(packed), output);
            }
        }

        Compress(done, body.Length, output);
        Span<byte> trailer = stackalloc byte[8];
        BinaryPrimitives.WriteUInt64LittleEndian(trailer, ((ulong)body.Length << 32) | Crc32.HashToUInt32(body));
        output.Write(EmptyLastBlock);
        output.Write(trailer);
        Bytes = output.ToArray();
    }

    public byte[] Bytes { get; }

    private void Compress(int start, int end, PooledBuffer output)
    {
        while (start < end)
        {
            var plain = start..(start = end - start < PieceSize * 3 / 2 ? end : start + PieceSize);
            using var packed = new MemoryStream();
            using var deflate = new DeflateStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 });
            deflate.Write(_body.AsSpan(plain));

            // Ends on a whole byte, without closing the stream.
            deflate.Flush();
            Add(plain, packed.GetBuffer().AsSpan(0, (int)packed.Length), output);
        }
    }

    private void Add(Range plain, ReadOnlySpan<byte> packed, PooledBuffer output)
    {
        _pieces.Add((plain, (int)output.Length..((int)output.Length + packed.Length)));
        output.Write(packed);
    }
}
