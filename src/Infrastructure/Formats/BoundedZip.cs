using System.IO.Compression;
using System.IO.Hashing;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>Unzips with limits on what comes out, whatever the archive claims.</summary>
internal sealed class BoundedZip : IDisposable
{
    private const int MostEntries = 20_000;
    private const int DensestPacking = 500;

    private readonly ZipArchive _archive;

    public BoundedZip(Stream stream, long largestEntry, long largestTotal)
    {
        try
        {
            _archive = new ZipArchive(stream);

            // macOS adds a shadow of each file.
            Entries = [.. _archive.Entries.Where(entry => entry.Name.Length > 0 && !entry.Name.StartsWith("._", StringComparison.Ordinal))];
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or ArgumentException)
        {
            throw RefusalException.Invalid("file", "This is not a zip file, or it is cut short");
        }

        if (
            Entries.Count > MostEntries
            || Entries.Any(entry => (ulong)entry.Length > (ulong)largestEntry)
            || Entries.Sum(entry => entry.Length) > largestTotal
        )
        {
            throw RefusalException.TooLarge(
                "file",
                $"A zip may hold {MostEntries:N0} files of {largestEntry >> 20} MB each and {largestTotal >> 20} MB in all, unzipped"
            );
        }

        if (Entries.Any(entry => entry.Length > Math.Max(entry.CompressedLength * DensestPacking, 16 << 20)))
        {
            throw RefusalException.TooLarge("file", $"Unzipped, a large file may be {DensestPacking} times its zipped size");
        }
    }

    public IReadOnlyList<ZipArchiveEntry> Entries { get; }

    public static byte[] Read(ZipArchiveEntry entry)
    {
        var bytes = new byte[entry.Length];
        Copy(entry, new MemoryStream(bytes));
        return bytes;
    }

    /// <summary>Into a temporary file that goes when it is closed.</summary>
    public static FileStream Extract(ZipArchiveEntry entry)
    {
        var file = new FileStream(
            Path.GetTempFileName(),
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.None,
            64 * 1024,
            FileOptions.DeleteOnClose
        );
        try
        {
            Copy(entry, file);
            file.Position = 0;
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public void Dispose() => _archive.Dispose();

    /// <summary>Reads no more than the entry declares, and checks it, which the framework does not.</summary>
    private static void Copy(ZipArchiveEntry entry, Stream target)
    {
        try
        {
            using var stream = entry.Open();
            var (block, checksum) = (new byte[Math.Min(entry.Length, 64 * 1024)], new Crc32());
            for (var left = entry.Length; left > 0; left -= block.Length)
            {
                var part = block.AsSpan(0, (int)Math.Min(left, block.Length));
                stream.ReadExactly(part);
                checksum.Append(part);
                target.Write(part);
            }

            if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
            {
                throw new InvalidDataException();
            }
        }
        catch (Exception exception)
            when (exception is InvalidDataException or EndOfStreamException or NotSupportedException or ArgumentException)
        {
            throw RefusalException.Invalid(
                "file",
                $"{Wording.Excerpt(entry.Name)} is damaged, locked with a password, or not packed with Deflate"
            );
        }
    }
}
