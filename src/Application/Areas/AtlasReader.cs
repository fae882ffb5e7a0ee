using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Areas;

/// <summary>Gives the atlas, loaded once per version of the areas. Not for use after changing them in the same command.</summary>
internal sealed class AtlasReader(IDatabase database, ITransactions transactions, AtlasCache cache)
{
    private (long Epoch, Atlas Atlas)? _last;

    public async Task<Atlas> GetAsync(CancellationToken cancellationToken) =>
        _last is { } last && last.Epoch == transactions.Epoch
            ? last.Atlas
            : (
                _last = (
                    transactions.Epoch,
                    await cache.GetAsync(await database.VersionOfAsync(DataScope.Areas, cancellationToken), LoadAsync, cancellationToken)
                )
            )
                .Value
                .Atlas;

    private async Task<Atlas> LoadAsync(CancellationToken cancellationToken) =>
        new(
            await database.Countries.AsNoTracking().ToListAsync(cancellationToken),
            await database.Regions.AsNoTracking().ToListAsync(cancellationToken),
            await database.Areas.AsNoTracking().ToListAsync(cancellationToken),
            await database.HazardDefinitions.AsNoTracking().ToListAsync(cancellationToken)
        );
}

internal sealed class AtlasCache : IDisposable
{
    private readonly SemaphoreSlim _loading = new(1);
    private volatile Entry? _entry;

    public async ValueTask<Atlas> GetAsync(long version, Func<CancellationToken, Task<Atlas>> load, CancellationToken cancellationToken)
    {
        if (_entry is { } current && current.Version == version)
        {
            return current.Atlas;
        }

        await _loading.WaitAsync(cancellationToken);
        try
        {
            return (_entry = _entry?.Version == version ? _entry : new Entry(version, await load(cancellationToken))).Atlas;
        }
        finally
        {
            _loading.Release();
        }
    }

    public void Dispose() => _loading.Dispose();

    private sealed record Entry(long Version, Atlas Atlas);
}
