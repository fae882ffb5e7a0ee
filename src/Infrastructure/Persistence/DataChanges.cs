using System.Numerics;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>Learns of this instance's writes as they commit, and of other instances' from the watcher.</summary>
internal sealed class DataChanges(TimeProvider clock) : IDataChanges
{
    private readonly Lock _gate = new();
    private readonly Dictionary<string, long> _versions = [];
    private readonly long[] _changedAt = new long[32];
    private volatile TaskCompletionSource _nextInStream = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private long _tick;
    private long _confirmedAt = clock.GetTimestamp();
    private volatile bool _failing;

    public long Tick => Volatile.Read(ref _tick);

    public TimeSpan? Unconfirmed => _failing ? clock.GetElapsedTime(Volatile.Read(ref _confirmedAt)) : null;

    public Task NextInStream => _nextInStream.Task;

    public bool ChangedSince(DataKinds kinds, long tick)
    {
        for (var bits = (uint)kinds; bits != 0; bits &= bits - 1)
        {
            if (Volatile.Read(ref _changedAt[BitOperations.TrailingZeroCount(bits)]) > tick)
            {
                return true;
            }
        }

        return false;
    }

    public void Committed(IReadOnlyDictionary<DataScope, long> raised)
    {
        lock (_gate)
        {
            foreach (var (scope, version) in raised)
            {
                Note(DataVersion.KeyOf(scope), scope.Kind, version);
            }
        }
    }

    /// <summary>Any difference counts, not just a rise: the database may have been restored from a backup.</summary>
    public void Observed(IEnumerable<DataVersion> rows)
    {
        lock (_gate)
        {
            foreach (var row in rows.Where(row => _versions.GetValueOrDefault(row.Scope) != row.Version && row.Kind() != DataKinds.None))
            {
                Note(row.Scope, row.Kind(), row.Version);
            }
        }

        Volatile.Write(ref _confirmedAt, clock.GetTimestamp());
        _failing = false;
    }

    public void ObservationFailed() => _failing = true;

    private void Note(string key, DataKinds kind, long version)
    {
        _versions[key] = version;
        Volatile.Write(ref _changedAt[BitOperations.TrailingZeroCount((uint)kind)], _tick + 1);
        Volatile.Write(ref _tick, _tick + 1);
        if (kind == DataKinds.Stream)
        {
            Interlocked.Exchange(ref _nextInStream, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        }
    }
}
