using System.Text;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>How a text file from outside is encoded.</summary>
/// <param name="Start">Where the text begins, after any byte-order mark.</param>
/// <param name="Note">Set if the encoding is a guess.</param>
internal sealed record TextFile(Encoding Encoding, int Start, string? Note = null)
{
    public const string GuessNote = "The text is not UTF-8 and was read as Windows-1252; if names look wrong, save the file as UTF-8";

    public static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>A noncharacter, so that it cannot be mistaken for a replacement character that the file itself holds.</summary>
    private const char Undecodable = '\uFFFF';

    /// <summary>Western languages do not have this many accented letters in a row.</summary>
    private static readonly string OtherScript = new(Undecodable, 4);

    private static readonly Encoding MarkingUtf8 = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new DecoderReplacementFallback($"{Undecodable}")
    );

    public static TextFile Of(Stream stream) =>
        FirstBytes(stream) switch
        {
            [0xEF, 0xBB, 0xBF, ..] => OfBytes(stream, 3),
            [0xFF, 0xFE, 0, 0] => new(Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => new(Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => new(Encoding.BigEndianUnicode, 2),
            [not 0, 0, not 0, 0] => new(Encoding.Unicode, 0),
            [0, not 0, 0, not 0] => new(Encoding.BigEndianUnicode, 0),
            [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0] => throw RefusalException.Invalid(
                "file",
                "This is a workbook or a zip file, not text; save it as CSV"
            ),
            [0x1F, 0x8B, ..] => throw RefusalException.Invalid("file", "This is a gzip file; unpack it first"),
            _ => OfBytes(stream, 0),
        };

    /// <summary>Four, or as many as there are.</summary>
    public static byte[] FirstBytes(Stream stream)
    {
        var start = new byte[4];
        stream.Position = 0;
        var count = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return start[..count];
    }

    /// <summary>Reads from the start, and leaves the stream open.</summary>
    public StreamReader Read(Stream stream)
    {
        stream.Position = Start;
        return new StreamReader(stream, Encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 16 * 1024, leaveOpen: true);
    }

    /// <inheritdoc cref="Read"/>
    public Stream ReadAsUtf8(Stream stream)
    {
        stream.Position = Start;
        return Encoding.CodePage == Encoding.UTF8.CodePage
            ? stream
            : Encoding.CreateTranscodingStream(stream, Encoding, Encoding.UTF8, leaveOpen: true);
    }

    /// <summary>UTF-8 if all of it is, and Windows-1252 if none of it is. A mixture has no right reading.</summary>
    private static TextFile OfBytes(Stream stream, int start)
    {
        using var reader = new TextFile(MarkingUtf8, start).Read(stream);
        var (block, line, firstBadLine, good, bad) = (new char[16 * 1024], 1, 0, 0L, 0L);
        var isOtherScript = false;
        while (reader.Read(block) is > 0 and var count)
        {
            var text = block.AsSpan(0, count);
            if (firstBadLine == 0 && text.IndexOf(Undecodable) is >= 0 and var at)
            {
                firstBadLine = line + text[..at].Count('\n');
            }

            line += text.Count('\n');
            isOtherScript |= text.Contains(OtherScript, StringComparison.Ordinal);
            foreach (var character in Ascii.IsValid(text) ? [] : text)
            {
                bad += character == Undecodable ? 1 : 0;
                good += character is > '\x7F' and not Undecodable ? 1 : 0;
            }
        }

        // Now and then two letters of Windows-1252 happen to be valid UTF-8.
        return bad == 0 ? new(Encoding.UTF8, start)
            : good * 10 < bad && !isOtherScript ? new(Windows1252, start, GuessNote)
            : throw RefusalException.Invalid(
                "file",
                FormattableString.Invariant($"Line {firstBadLine} is not UTF-8, and the file is not Windows-1252 either; save it as UTF-8")
            );
    }
}
