using System.Collections.Concurrent;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

/// <summary>Finds the user behind a token. Role and countries come from the database, never from the token.</summary>
public sealed class Authenticator(IDatabase database, ITransactions transactions, UserCache cache)
{
    public async Task<User?> LoadAsync(TokenSubject subject, CancellationToken cancellationToken)
    {
        var tick = cache.Tick;
        var user = await transactions.ReadAsync(token => database.Users.SingleOrDefaultAsync(user => user.Id == subject.UserId, token), cancellationToken);
        cache.Put(subject.UserId, user, tick);
        return user?.PasswordVersion == subject.PasswordVersion ? user : null;
    }
}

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
