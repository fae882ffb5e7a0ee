using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.Application.Rasters;

/// <summary>Keeps files in the database, in the transaction of the command at hand.</summary>
public interface IFileStore
{
    Task<StoredFile> SaveAsync(Upload upload, CancellationToken cancellationToken);

    /// <summary>A seekable stream that fetches only the parts that are read.</summary>
    Stream Open(StoredFile file);

    async Task<byte[]> ReadAsync(StoredFile file, CancellationToken cancellationToken)
    {
        await using var stream = Open(file);
        var bytes = new byte[file.Length];
        await stream.ReadExactlyAsync(bytes, cancellationToken);
        return bytes;
    }

    Task DeleteAsync(StoredFile file, CancellationToken cancellationToken);
}
