using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

internal static class SourceQueries
{
    public static async Task<Source> LockSourceAsync(this IDatabase database, string name, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Alerts, cancellationToken);
        return await database.Sources.FindAsync([name], cancellationToken)
            ?? throw RefusalException.NotFound($"There is no source {Wording.Excerpt(name)}");
    }

    public static Task<List<Alert>> StandingAsync(
        this IDatabase database,
        string source,
        DateTimeOffset now,
        CancellationToken cancellationToken
    ) => database.Alerts.Where(alert => alert.Source == source && alert.Until > now).ToListAsync(cancellationToken);
}
