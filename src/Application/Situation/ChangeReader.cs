using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Situation;

namespace FloodPlatform.Application.Situation;

/// <summary>The newest change sets, which all of an instance's readers share.</summary>
/// <param name="Last">The number of the newest set there has been.</param>
internal sealed record RecentChanges(Atlas Atlas, long Last, IReadOnlyList<ChangeSet> Sets);

/// <summary>Keeps nothing per reader: one who falls behind the shared sets reads the database at their own pace.</summary>
internal sealed class ChangeReader(IServiceProvider services, LiveValue<RecentChanges> recent)
{
    private const int PageSize = 64;

    public ValueTask<RecentChanges> RecentAsync(CancellationToken cancellationToken) =>
        recent.GetAsync(DataKinds.Stream | DataKinds.Areas, LoadAsync, cancellationToken);

    /// <summary>Asks the database, since another instance may be ahead of what this one has seen.</summary>
    public Task<long> LastNumberAsync(CancellationToken cancellationToken) =>
        services.ReadAsync((database, token) => database.VersionOfAsync(DataScope.Stream, token), cancellationToken);

    /// <summary>Some sets in order, from the one with this number if it is still there.</summary>
    public async ValueTask<IReadOnlyList<ChangeSet>> FromAsync(long number, RecentChanges shared, CancellationToken cancellationToken) =>
        shared.Sets is [var first, ..] && first.Number <= number
            ? [.. shared.Sets.Where(set => set.Number >= number)]
            : await services.ReadAsync(
                (database, token) =>
                    database.ChangeSets.Where(set => set.Number >= number).OrderBy(set => set.Number).Take(PageSize).ToListAsync(token),
                cancellationToken
            );

    private Task<RecentChanges> LoadAsync(RecentChanges? previous, CancellationToken cancellationToken) =>
        services.InScopeAsync((RecentChangesLoader loader) => loader.LoadAsync(previous, cancellationToken));
}

internal sealed class RecentChangesLoader(IDatabase database, ITransactions transactions, AtlasReader atlasReader)
{
    private const int Kept = 64;

    public Task<RecentChanges> LoadAsync(RecentChanges? previous, CancellationToken cancellationToken) =>
        transactions.ReadAsync(
            async token =>
            {
                var last = await database.VersionOfAsync(DataScope.Stream, token);
                var kept = previous?.Last <= last ? previous.Sets.Where(set => set.Number > last - Kept).ToList() : [];
                var known = kept is [.., var newest] ? newest.Number : last - Kept;
                kept.AddRange(await database.ChangeSets.Where(set => set.Number > known).OrderBy(set => set.Number).ToListAsync(token));
                return new RecentChanges(await atlasReader.GetAsync(token), last, kept);
            },
            cancellationToken
        );
}
