using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;

namespace FloodPlatform.Application.Assets;

/// <param name="Values">By key; null if the current period has none for this point.</param>
public sealed record PointView(PointAsset Point, IReadOnlyDictionary<string, string?>? Values);

internal static class PointQueries
{
    public static Task<HashSet<string>> FidsAsync(
        this IDatabase database,
        CountryCode country,
        PointCategory category,
        CancellationToken cancellationToken
    ) =>
        database
            .Points.Where(point => point.Country == country && point.Category == category && point.Fid != null)
            .Select(point => point.Fid!)
            .ToHashSetAsync(cancellationToken);

    /// <summary>With the values that these forecasts show.</summary>
    public static async Task<IReadOnlyList<PointView>> ViewPointsAsync(
        this IDatabase database,
        CountryCode country,
        PointCategory category,
        IEnumerable<ForecastFile> files,
        CancellationToken cancellationToken
    )
    {
        var sets = new List<PointValues>();
        foreach (var file in files)
        {
            sets.AddRange(
                await (await file.ShownAsync(database.PointValues, cancellationToken))
                    .Where(set => set.Category == category)
                    .ToListAsync(cancellationToken)
            );
        }

        var values = PointValues.Latest(sets);
        var points = await database
            .Points.Where(point => point.Country == country && point.Category == category)
            .ToListAsync(cancellationToken);
        return
        [
            .. points
                .OrderBy(point => point.Fid, StringComparer.Ordinal)
                .ThenBy(point => point.Id)
                .Select(point => new PointView(point, point.Fid is null ? null : values.GetValueOrDefault(point.Fid))),
        ];
    }
}
