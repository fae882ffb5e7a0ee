using System.Diagnostics;

namespace FloodPlatform.Benchmarks;

internal static class Figures
{
    public static void Print(FormattableString line) => Console.WriteLine(Invariant(line));

    /// <summary>In milliseconds.</summary>
    public static async Task<double> TimeAsync(Func<Task> work)
    {
        var started = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    public static async Task<double> MedianAsync(int count, Func<int, Task<double>> measure)
    {
        var figures = new List<double>();
        for (var round = 0; round < count; round++)
        {
            figures.Add(await measure(round));
        }

        return Median(figures);
    }

    public static double Median(IReadOnlyCollection<double> figures) => figures.Order().ElementAt(figures.Count / 2);
}
