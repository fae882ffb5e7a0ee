namespace FloodPlatform.Infrastructure.Rasters;

/// <summary>Reads a stored file one chunk at a time.</summary>
internal sealed class ChunkStream(IQueryable<FileChunk> chunks, long length) : Stream
{
    private (int Number, byte[] Bytes) _held = (-1, []);

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => length;

    public override long Position { get; set; }

    private int Wanted => (int)(Position / FileChunk.Size);

    private bool NeedsChunk => Position < length && _held.Number != Wanted;

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (NeedsChunk)
        {
            Hold(Query(Wanted).FirstOrDefault());
        }

        return CopyHeld(buffer.AsSpan(offset, count));
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (NeedsChunk)
        {
            Hold(await Query(Wanted).FirstOrDefaultAsync(cancellationToken));
        }

        return CopyHeld(buffer.Span);
    }

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override long Seek(long offset, SeekOrigin origin) =>
        Position =
            offset
            + origin switch
            {
                SeekOrigin.Begin => 0,
                SeekOrigin.Current => Position,
                _ => length,
            };

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private IQueryable<byte[]> Query(int number) => chunks.Where(chunk => chunk.Number == number).Select(chunk => chunk.Bytes);

    private void Hold(byte[]? bytes) =>
        _held = (Wanted, bytes ?? throw RefusalException.Conflict("The file was replaced while it was being read; ask again"));

    private int CopyHeld(Span<byte> buffer)
    {
        var rest = Position < length ? _held.Bytes.AsSpan((int)(Position % FileChunk.Size)) : [];
        var count = Math.Min(buffer.Length, rest.Length);
        rest[..count].CopyTo(buffer);
        Position += count;
        return count;
    }
}
