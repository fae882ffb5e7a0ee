using System.IO.Compression;
using System.IO.Hashing;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>Unzips with limits on what comes out, whatever the archive claims.</summary>
internal sealed class BoundedZip : IDisposable
{
    private const int MostEntries = 20_000;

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

        if (Entries.Count > MostEntries || Entries.Any(entry => (ulong)entry.Length > (ulong)largestEntry) || Entries.Sum(entry => entry.Length) > largestTotal)
        {
            throw new RefusalException(Refusal.TooLarge, FormattableString.Invariant($"Unzipped, a file may have {largestEntry >> 20} MB, and all {MostEntries} at most {largestTotal >> 20} MB"), "file");
        }
    }

    public IReadOnlyList<ZipArchiveEntry> Entries { get; }

    /// <summary>Reads no more than the entry declares, and checks it, which the framework does not.</summary>
    public static byte[] Read(ZipArchiveEntry entry)
    {
        try
        {
            using var stream = entry.Open();
            var bytes = new byte[entry.Length];
            stream.ReadExactly(bytes);
            return Crc32.HashToUInt32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException();
        }
        catch (Exception exception) when (exception is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw RefusalException.Invalid("file", $"{Wording.Excerpt(entry.Name)} is damaged, or locked with a password");
        }
    }

    public void Dispose() => _archive.Dispose();
}
