using System.Globalization;
using System.IO.Hashing;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace FloodPlatform.WebApi.Caching;

/// <summary>A finished 200 answer.</summary>
internal sealed class CachedResponse
{
    public const string StaleHeader = "X-Stale-Seconds";

    private const int SmallestWorthCompressing = 1024;
    private const int SliceSize = 256 * 1024;

    private readonly byte[] _body;
    private readonly Lazy<Task<Gzipped>>? _gzip;
    private readonly KeyValuePair<string, StringValues>[] _headers;
    private readonly string _digest;
    private readonly string _etag;

    /// <param name="tick">The <see cref="IDataChanges.Tick"/> from before its data was read.</param>
    /// <param name="previous">The answer that it replaces.</param>
    public CachedResponse(
        byte[] body,
        HttpResponse built,
        CachePolicy policy,
        long tick,
        DateTimeOffset builtAt,
        CachedResponse? previous = null
    )
    {
        (_body, Policy, Tick, BuiltAt) = (body, policy, tick, builtAt);
        _headers = [.. built.Headers.Where(header => header.Key != HeaderNames.ContentLength)];

        // Of the content, so that every instance gives the same tag; weak, so that it holds for both encodings.
        _digest = $"\"{Convert.ToHexStringLower(XxHash128.Hash(body))}\"";
        _etag = "W/" + _digest;
        var isText = built.ContentType?.StartsWith("image/", StringComparison.Ordinal) != true;
        _gzip =
            isText && body.Length >= SmallestWorthCompressing
                ? Compression(body, previous?._gzip is { IsValueCreated: true } earlier ? earlier.Value : null)
                : null;
    }

    public CachePolicy Policy { get; }

    public long Tick { get; }

    public DateTimeOffset BuiltAt { get; }

    /// <summary>With room for the compressed copy.</summary>
    public long Size => _body.Length + (_body.Length / 2);

    public long LastUsed { get; set; }

    /// <summary>
    /// One whose building began after a request arrived is fresh enough for it, whatever has been written since.
    /// While the database is away, an answer that has merely aged is the best there is.
    /// </summary>
    public bool IsUsable(long arrival, IDataChanges changes, TimeProvider clock) =>
        (Tick >= arrival || !changes.ChangedSince(Policy.Shows, Tick))
        && (Policy.MaxAge is not { } maxAge || (clock.GetUtcNow() - BuiltAt).Duration() < maxAge || changes.Unconfirmed is not null);

    /// <param name="unconfirmed">For how long the database has not confirmed that this still stands, if it is away.</param>
    public async Task SendAsync(HttpContext http, bool isPrivate, TimeSpan? unconfirmed)
    {
        var (request, response) = (http.Request, http.Response);
        foreach (var (name, value) in _headers)
        {
            response.Headers[name] = value;
        }

        response.Headers.ETag = _etag;
        response.Headers.CacheControl = isPrivate ? "private, no-cache" : "no-cache";
        response.Headers.Vary = HeaderNames.AcceptEncoding;
        if (unconfirmed is { } age)
        {
            response.Headers.Age = response.Headers[StaleHeader] = Math.Ceiling(age.TotalSeconds).ToString(CultureInfo.InvariantCulture);
            response.Headers.Append(HeaderNames.AccessControlExposeHeaders, StaleHeader);
        }

        if (request.Headers.IfNoneMatch.ToString() is var tags && (tags == "*" || tags.Contains(_digest, StringComparison.Ordinal)))
        {
            (response.StatusCode, response.ContentType) = (StatusCodes.Status304NotModified, null);
            return;
        }

        var body = _body;
        if (_gzip is not null && AcceptsGzip(request.Headers.AcceptEncoding))
        {
            (body, response.Headers.ContentEncoding) = ((await _gzip.Value).Bytes, "gzip");
        }

        response.ContentLength = body.Length;
        if (!HttpMethods.IsHead(request.Method))
        {
            await (body.Length <= SliceSize / 16 ? response.Body.WriteAsync(body) : WriteInSlicesAsync(response, body));
        }
    }

    private static bool AcceptsGzip(StringValues header) =>
        header.Count > 0
        && StringWithQualityHeaderValue.TryParseList(header, out var encodings)
        && encodings.Any(encoding => encoding.Value.Equals("gzip", StringComparison.OrdinalIgnoreCase) && encoding.Quality is not 0);

    private static Lazy<Task<Gzipped>> Compression(byte[] body, Task<Gzipped>? earlier) =>
        new(() => Task.Run(async () => new Gzipped(body, earlier is null ? null : await earlier)));

    /// <summary>Written whole, the body would be copied for each slow reader, and into blocks of 4 kB that are slow to send.</summary>
    private static async ValueTask WriteInSlicesAsync(HttpResponse response, ReadOnlyMemory<byte> rest)
    {
        await response.StartAsync();
        var isOpen = true;
        while (isOpen && !rest.IsEmpty)
        {
            var count = Math.Min(rest.Length, SliceSize);
            rest[..count].CopyTo(response.BodyWriter.GetMemory(count));
            response.BodyWriter.Advance(count);
            rest = rest[count..];
            isOpen = !(await response.BodyWriter.FlushAsync()).IsCompleted;
        }
    }
}
