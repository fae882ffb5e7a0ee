using System.Diagnostics;
using System.Globalization;

namespace FloodPlatform.Benchmarks;

internal sealed record Load(double PerSecond, double P99Milliseconds);

/// <summary>A few seconds of load from wrk, on eight connections.</summary>
internal static class Wrk
{
    private const string Report = """
        function done(summary, latency)
          local e = summary.errors
          print(summary.requests, summary.duration, latency:percentile(99), e.connect + e.read + e.write + e.status + e.timeout)
        end
        """;

    /// <param name="lua">Further script, such as one that varies the requests.</param>
    public static async Task<Load> RunAsync(string url, int seconds, string? token = null, string lua = "")
    {
        var script = Path.GetTempFileName();
        try
        {
            await File.WriteAllTextAsync(
                script,
                $"{(token is null ? "" : $"wrk.headers['Authorization'] = 'Bearer {token}'")}\n{lua}\n{Report}"
            );
            using var wrk = Process.Start(
                new ProcessStartInfo("wrk", ["-t1", "-c8", Invariant($"-d{seconds}s"), "-s", script, url]) { RedirectStandardOutput = true }
            )!;
            var lastLine = (await wrk.StandardOutput.ReadToEndAsync()).Trim().Split('\n')[^1];
            return
                Array.ConvertAll(lastLine.Split('\t'), figure => double.Parse(figure, CultureInfo.InvariantCulture))
                    is [> 0 and var requests, var microseconds, var p99, 0]
                ? new Load(requests / microseconds * 1e6, p99 / 1000)
                : throw new InvalidOperationException($"Requests to {url} failed: {lastLine}");
        }
        finally
        {
            File.Delete(script);
        }
    }
}
