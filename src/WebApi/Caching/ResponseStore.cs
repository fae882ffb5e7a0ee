using System.Collections.Concurrent;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.WebApi.Caching;

internal readonly record struct ResponseKey(Grants? Grants, string Path, string? Query)
{
    /// <summary>What an entry costs besides its body.</summary>
    public long Overhead => 1024 + (2 * (Path.Length + (Query?.Length ?? 0)));
}

/// <summary>Finished answers, bounded in bytes. The least recently used go first.</summary>
internal sealed class ResponseStore(long limit)
{
    private readonly ConcurrentDictionary<ResponseKey, CachedResponse> _responses = new();
    private readonly ConcurrentDictionary<ResponseKey, TaskCompletionSource> _builds = new();
    private readonly Lock _gate = new();
    private long _puts;

    public long Size { get; private set; }

    public CachedResponse? Find(ResponseKey key)
    {
        var response = _responses.GetValueOrDefault(key);
        response?.LastUsed = _puts;
        return response;
    }

    /// <summary>Null if it falls to the caller to build the answer; otherwise the build to wait for.</summary>
    public Task? BeginBuild(ResponseKey key)
    {
        var mine = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var current = _builds.GetOrAdd(key, mine);
        return current == mine ? null : current.Task;
    }

    public void EndBuild(ResponseKey key)
    {
        _builds.TryRemove(key, out var build);
        build!.SetResult();
    }

    public void Put(ResponseKey key, CachedResponse response)
    {
        lock (_gate)
        {
            // Replaced in place, so that readers never find the key missing in between.
            Size -= _responses.TryGetValue(key, out var old) ? old.Size + key.Overhead : 0;
            (_responses[key], response.LastUsed) = (response, ++_puts);
            Size += response.Size + key.Overhead;
            if (response.Size > limit)
            {
                Remove(key);
            }

            if (Size > limit)
            {
                // Down to three quarters, so that a flood of new keys does not sort the entries on every request.
                _responses
                    .Select(entry => (entry.Key, entry.Value.LastUsed))
                    .OrderBy(entry => entry.LastUsed)
                    .ToList()
                    .ForEach(entry => Remove(entry.Key, onlyAbove: limit / 4 * 3));
            }
        }
    }

    private void Remove(ResponseKey key, long onlyAbove = 0)
    {
        if (Size > onlyAbove && _responses.TryRemove(key, out var response))
        {
            Size -= response.Size + key.Overhead;
        }
    }
}
