using FloodPlatform.Domain.Floods;

namespace FloodPlatform.Application.Floods;

public sealed record CurrentFlood(long AreaId, FloodState State, DateTimeOffset ReportedAt, int EarlierInSecond);

internal static class FloodQueries
{
    public static Task<Dictionary<long, CurrentFlood>> CurrentFloodsAsync(this IDatabase database, CancellationToken cancellationToken) =>
        database
            .FloodReports.Where(report => report.SupersededAt == null && report.State != null)
            .Select(report => new CurrentFlood(report.AreaId, report.State!.Value, report.ReportedAt, report.EarlierInSecond))
            .ToDictionaryAsync(flood => flood.AreaId, cancellationToken);

    /// <summary>Every state that held at some moment from <paramref name="start"/> to <paramref name="end"/>, both included.</summary>
    public static Task<List<FloodSpell>> SpellsAsync(
        this IDatabase database,
        DateTimeOffset start,
        DateTimeOffset end,
        CancellationToken cancellationToken
    ) =>
        database
            .FloodReports.Where(report =>
                report.State != null && report.ReportedAt <= end && (report.SupersededAt == null || report.SupersededAt > start)
            )
            .Select(report => new FloodSpell(report.AreaId, report.State!.Value, report.ReportedAt, report.SupersededAt))
            .AtMostAsync(1_000_000, "end", cancellationToken);
}
