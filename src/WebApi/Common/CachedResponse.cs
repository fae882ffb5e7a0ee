using System.Globalization;
using System.IO.Compression;
using System.IO.Hashing;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace FloodPlatform.WebApi.Common;

/// <summary>A finished 200 answer.</summary>
internal sealed class CachedResponse
{
    public const string StaleHeader = "X-Stale-Seconds";

    private const int SmallestWorthCompressing = 1024;

    private readonly byte[] _body;
    private readonly Lazy<Task<byte[]>>? _gzip;
    private readonly KeyValuePair<string, StringValues>[] _headers;
    private readonly string _digest;
    private readonly string _etag;

    /// <param name="tick">The <see cref="IDataChanges.Tick"/> from before its data was read.</param>
    public CachedResponse(byte[] body, HttpResponse built, long tick, DateTimeOffset builtAt)
    {
        (_body, Tick, BuiltAt) = (body, tick, builtAt);
        _headers = [.. built.Headers.Where(header => header.Key != HeaderNames.ContentLength)];

        // Of the content, so that every instance gives the same tag; weak, so that it holds for both encodings.
        _digest = $"\"{Convert.ToHexStringLower(XxHash128.Hash(body))}\"";
        _etag = "W/" + _digest;
        var isText = built.ContentType?.StartsWith("image/", StringComparison.Ordinal) != true;
        _gzip = isText && body.Length >= SmallestWorthCompressing ? new(() => Task.Run(Compress)) : null;
    }

    public long Tick { get; }

    public DateTimeOffset BuiltAt { get; }

    /// <summary>With room for the compressed copy.</summary>
    public long Size => _body.Length + (_body.Length / 2);

    public long LastUsed { get; set; }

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
            (body, response.Headers.ContentEncoding) = (await _gzip.Value, "gzip");
        }

        response.ContentLength = body.Length;
        if (!HttpMethods.IsHead(request.Method))
        {
            await response.BodyWriter.WriteAsync(body, http.RequestAborted);
        }
    }

    private static bool AcceptsGzip(StringValues header) =>
        header.Count > 0
        && StringWithQualityHeaderValue.TryParseList(header, out var encodings)
        && encodings.Any(encoding => encoding.Value.Equals("gzip", StringComparison.OrdinalIgnoreCase) && encoding.Quality is not 0);

    private byte[] Compress()
    {
        using var buffer = new PooledBuffer();
        using (var gzip = new GZipStream(buffer, new ZLibCompressionOptions { CompressionLevel = 2 }, leaveOpen: true))
        {
            gzip.Write(_body);
        }

        return buffer.ToArray();
    }
}
