namespace FloodPlatform.Application.Common;

/// <summary>Both bounds are included; one that is not given is open.</summary>
public sealed class TimeWindow
{
    public TimeWindow(DateTimeOffset? from, DateTimeOffset? to)
    {
        (From, To) = (from ?? Instants.Earliest, to ?? Instants.Latest);
        if (To < From)
        {
            throw RefusalException.Invalid("to", "to must not be before from");
        }
    }

    public DateTimeOffset From { get; }

    public DateTimeOffset To { get; }
}

internal static class WindowQueries
{
    /// <summary>Refuses a window that holds more rows than should be in memory at once, without reading any of them.</summary>
    public static async Task<List<T>> AtMostAsync<T>(
        this IQueryable<T> rows,
        int most,
        string field,
        CancellationToken cancellationToken
    ) =>
        await rows.CountAsync(cancellationToken) <= most
            ? await rows.ToListAsync(cancellationToken)
            : throw RefusalException.Invalid(
                field,
                FormattableString.Invariant($"This window holds more than {most:N0} records; bring {field} closer to its start")
            );
}
