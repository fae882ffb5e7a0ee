using System.Globalization;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;

namespace FloodPlatform.Application.Assets;

internal static class LineQueries
{
    /// <summary>Ids per query; SQL Server takes 2,100 parameters.</summary>
    public const int FidsPerQuery = 1000;

    /// <summary>Takes <c>12.0</c> too, which is how a column of ids with a gap in it leaves pandas.</summary>
    public static long? ParseFid(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && decimal.IsInteger(number)
        && Math.Abs(number) <= long.MaxValue
            ? (long)number
            : null;

    public static Task<LineSet?> LineSetAsync(
        this IDatabase database,
        CountryCode country,
        LineCategory category,
        CancellationToken cancellationToken
    ) => database.LineSets.SingleOrDefaultAsync(set => set.Country == country && set.Category == category, cancellationToken);

    public static IQueryable<LineAsset> ShownIn(this IQueryable<LineAsset> lines, LineSet set) =>
        lines.Where(line => line.SetId == set.Id && line.Edition == set.ShownEdition);

    public static IQueryable<LineAsset> WithFids(this IQueryable<LineAsset> lines, IEnumerable<long> fids)
    {
        var wanted = fids.Cast<long?>().ToList();
        return lines.Where(line => wanted.Contains(line.Fid));
    }
}
