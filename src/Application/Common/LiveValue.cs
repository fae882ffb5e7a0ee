namespace FloodPlatform.Application.Common;

/// <summary>
/// Something built from the database and kept in memory until its data changes. It is built once however
/// many wait for it. Ask for it outside any transaction, whose snapshot could be older than the change.
/// </summary>
internal sealed class LiveValue<T>(IDataChanges changes) : IDisposable
    where T : class
{
    private readonly SemaphoreSlim _building = new(1);
    private volatile Entry? _entry;

    /// <param name="build">Gets the previous value, to reuse what it can.</param>
    public async ValueTask<T> GetAsync(DataKinds dependsOn, Func<T?, CancellationToken, Task<T>> build, CancellationToken cancellationToken)
    {
        var arrival = changes.Tick;
        if (Usable() is { } current)
        {
            return current;
        }

        await _building.WaitAsync(cancellationToken);
        try
        {
            var tick = changes.Tick;
            return Usable() ?? (_entry = new Entry(await build(_entry?.Value, cancellationToken), tick)).Value;
        }
        finally
        {
            _building.Release();
        }

        T? Usable() => _entry is { } entry && (entry.Tick >= arrival || !changes.ChangedSince(dependsOn, entry.Tick)) ? entry.Value : null;
    }

    public void Dispose() => _building.Dispose();

    private sealed record Entry(T Value, long Tick);
}
