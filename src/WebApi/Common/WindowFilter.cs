namespace FloodPlatform.WebApi.Common;

public sealed class WindowFilter
{
    /// <summary>A time or a date.</summary>
    [FromQuery(Name = "from")]
    public string? From { get; init; }

    /// <summary>A time, or a date whose whole day is included.</summary>
    [FromQuery(Name = "to")]
    public string? To { get; init; }

    internal TimeWindow ToWindow()
    {
        var (from, to) = Fields.Read(read => (read.Time(From), read.Time(To)));
        return new TimeWindow(from, To?.Contains(':', StringComparison.Ordinal) == false ? to?.AddDays(1).AddMilliseconds(-1) : to);
    }
}

internal static class FormatChoice
{
    /// <summary>Whether <c>format</c> asks for the route's one alternative to JSON.</summary>
    public static bool Is(string? format, string alternative) =>
        format is null or "json" || format == alternative
            ? format == alternative
            : throw RefusalException.Invalid("format", $"format must be json or {alternative}");
}
