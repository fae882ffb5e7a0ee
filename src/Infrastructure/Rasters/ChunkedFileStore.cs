using FloodPlatform.Application.Rasters;
using FloodPlatform.Domain.Rasters;
using FloodPlatform.Infrastructure.Persistence;

namespace FloodPlatform.Infrastructure.Rasters;

internal sealed class ChunkedFileStore(FloodContext context, Transactions transactions) : IFileStore
{
    public async Task<StoredFile> SaveAsync(Upload upload, CancellationToken cancellationToken)
    {
        await using var stream = upload.Open();
        var (id, buffer, length) = (Guid.CreateVersion7(), new byte[FileChunk.Size], 0L);
        while (await stream.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false, cancellationToken) is > 0 and var read)
        {
            var chunk = context.Add(new FileChunk(id, (int)(length / FileChunk.Size), read == buffer.Length ? buffer : buffer[..read]));
            await transactions.FlushAsync(cancellationToken);
            chunk.State = EntityState.Detached;
            length += read;
        }

        return new StoredFile(id, length);
    }

    public Stream Open(StoredFile file) => new ChunkStream(context.Set<FileChunk>().Where(chunk => chunk.FileId == file.Id), file.Length);

    public Task DeleteAsync(StoredFile file, CancellationToken cancellationToken) =>
        context.Set<FileChunk>().Where(chunk => chunk.FileId == file.Id).ExecuteDeleteAsync(cancellationToken);
}
