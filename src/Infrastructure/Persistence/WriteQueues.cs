using System.Collections.Concurrent;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>
/// Where this instance's commands wait for their first lock. Waiting in the database would hold a
/// connection on a server, and a sleeping thread on SQLite.
/// </summary>
internal sealed class WriteQueues(DatabaseProvider provider)
{
    private const int PerKind = 64;

    private readonly ConcurrentDictionary<(DataKinds, int), SemaphoreSlim> _queues = new();

    public SemaphoreSlim For(DataScope scope) =>
        _queues.GetOrAdd(
            provider.HasOneWriter ? default : (scope.Kind, StringComparer.Ordinal.GetHashCode(scope.Part) & (PerKind - 1)),
            _ => new SemaphoreSlim(1)
        );
}
