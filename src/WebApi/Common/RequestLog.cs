using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace FloodPlatform.WebApi.Common;

/// <summary>One line a request. It takes the path alone: no query, header or body, where secrets travel.</summary>
internal sealed partial class RequestLog(RequestDelegate next, ILogger<RequestLog> logger, IMeterFactory meters)
{
    // By status alone: most reads are answered from the cache, before they have a route.
    private readonly Histogram<double> _durations = meters
        .Create(Tracing.Name)
        .CreateHistogram(
            "http.server.request.duration",
            "s",
            advice: new InstrumentAdvice<double> { HistogramBucketBoundaries = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10] }
        );

    public async Task InvokeAsync(HttpContext http)
    {
        var started = Stopwatch.GetTimestamp();
        await next(http);

        // Reads outnumber writes a thousand to one, so those that went well are logged only when asked for.
        var (method, status) = (http.Request.Method, http.Response.StatusCode);
        _durations.Record(
            Stopwatch.GetElapsedTime(started).TotalSeconds,
            new KeyValuePair<string, object?>("http.response.status_code", status)
        );
        var level =
            status >= 500 ? LogLevel.Error
            : status < 400 && method is "GET" or "HEAD" or "OPTIONS" ? LogLevel.Debug
            : LogLevel.Information;
        if (logger.IsEnabled(level))
        {
            var (path, elapsed) = (http.Request.Path.Value, Math.Round(Stopwatch.GetElapsedTime(started).TotalMilliseconds, 1));
            var user = http.Features.Get<Caller>()?.User.Email;
            LogRequest(level, method, path, status, elapsed, user);
        }
    }

    [LoggerMessage(Message = "{Method:l} {Path} answered {Status} in {Elapsed} ms for {User}")]
    private partial void LogRequest(LogLevel level, string method, string? path, int status, double elapsed, string? user);
}
