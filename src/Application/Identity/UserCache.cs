using System.Collections.Concurrent;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

/// <summary>Users as last read. An entry is void once any user has changed.</summary>
public sealed class UserCache(IDataChanges changes)
{
    private readonly ConcurrentDictionary<Guid, (User? User, long Tick)> _users = new();

    internal long Tick => changes.Tick;

    public User? Find(TokenSubject subject) =>
        _users.TryGetValue(subject.UserId, out var entry)
        && entry.User?.PasswordVersion == subject.PasswordVersion
        && !changes.ChangedSince(DataKinds.Users, entry.Tick)
            ? entry.User
            : null;

    internal void Put(Guid id, User? user, long tick) => _users[id] = (user, tick);
}
