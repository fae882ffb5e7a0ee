using System.Text.Json;

namespace FloodPlatform.Infrastructure.Formats;

/// <param name="Bytes">Valid until the cursor moves again.</param>
internal readonly record struct JsonSlice(ReadOnlyMemory<byte> Bytes, int Tokens);

/// <summary>Walks a JSON document too large to hold, keeping one value in memory at a time.</summary>
/// <param name="tooLarge">The refusal for a single value of more than 96 MB.</param>
internal sealed class JsonCursor(Stream stream, Func<Exception> tooLarge)
{
    private const int Deepest = 32;
    private const int LargestValue = 96 * 1024 * 1024;

    private byte[] _buffer = new byte[64 * 1024];
    private int _start;
    private int _end;
    private bool _hasAll;
    private JsonReaderState _state = new(new JsonReaderOptions { MaxDepth = Deepest });

    /// <summary>Steps over one token. The text is that of a member's name.</summary>
    public (JsonTokenType Type, string? Name) NextToken()
    {
        for (; ; Fill())
        {
            var reader = Reader();
            if (reader.Read() || _hasAll)
            {
                MoveTo(reader);
                return (reader.TokenType, reader.TokenType == JsonTokenType.PropertyName ? reader.GetString() : null);
            }
        }
    }

    /// <summary>Steps over one whole value. Null at the end of a list.</summary>
    public JsonSlice? NextValue()
    {
        for (; ; Fill())
        {
            var reader = Reader();
            var (from, depth, tokens) = (0, 0, 0);
            while (reader.Read())
            {
                if (tokens++ == 0)
                {
                    (from, depth) = (_start + (int)reader.TokenStartIndex, reader.CurrentDepth);
                }

                if (reader.CurrentDepth == depth && reader.TokenType is not (JsonTokenType.StartArray or JsonTokenType.StartObject))
                {
                    MoveTo(reader);
                    return tokens == 1 && reader.TokenType == JsonTokenType.EndArray
                        ? null
                        : new JsonSlice(_buffer.AsMemory(from.._start), tokens);
                }
            }
        }
    }

    private Utf8JsonReader Reader() => new(_buffer.AsSpan(_start.._end), _hasAll, _state);

    private void MoveTo(in Utf8JsonReader reader) => (_start, _state) = (_start + (int)reader.BytesConsumed, reader.CurrentState);

    private void Fill()
    {
        var rest = _buffer.AsSpan(_start.._end);
        if (_hasAll || rest.Length == LargestValue)
        {
            throw _hasAll ? new JsonException("it ends too early") : tooLarge();
        }

        _buffer = rest.Length == _buffer.Length ? new byte[Math.Min(_buffer.Length * 4, LargestValue)] : _buffer;
        rest.CopyTo(_buffer);
        var room = _buffer.AsSpan(rest.Length);
        (_start, _end) = (0, rest.Length + stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false));
        _hasAll = _end < _buffer.Length;
    }
}
