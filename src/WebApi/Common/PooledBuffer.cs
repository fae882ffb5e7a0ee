using System.Buffers;

namespace FloodPlatform.WebApi.Common;

/// <summary>Collects an answer in rented blocks, so that building one of megabytes allocates only its final bytes.</summary>
internal sealed class PooledBuffer : Stream
{
    private const int BlockSize = 64 * 1024;

    private readonly List<byte[]> _blocks = [];
    private int _length;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => _length;

    public override long Position
    {
        get => _length;
        set => throw new NotSupportedException();
    }

    public byte[] ToArray()
    {
        var bytes = GC.AllocateUninitializedArray<byte>(_length);
        foreach (var (index, block) in _blocks.Index())
        {
            block.AsSpan(0, Math.Min(BlockSize, _length - (index * BlockSize))).CopyTo(bytes.AsSpan(index * BlockSize));
        }

        return bytes;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var used = _length % BlockSize;
            if (used == 0)
            {
                _blocks.Add(ArrayPool<byte>.Shared.Rent(BlockSize));
            }

            var count = Math.Min(buffer.Length, BlockSize - used);
            buffer[..count].CopyTo(_blocks[^1].AsSpan(used));
            buffer = buffer[count..];
            _length += count;
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return ValueTask.CompletedTask;
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _blocks.ForEach(block => ArrayPool<byte>.Shared.Return(block));
        _blocks.Clear();
        base.Dispose(disposing);
    }
}
