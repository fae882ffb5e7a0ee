using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

/// <summary>Finds the user behind a token. Role and countries come from the database, never from the token.</summary>
public sealed class Authenticator(IDatabase database, ITransactions transactions, UserCache cache)
{
    public async Task<User?> LoadAsync(TokenSubject subject, CancellationToken cancellationToken)
    {
        var tick = cache.Tick;
        var user = await transactions.ReadAsync(
            token => database.Users.SingleOrDefaultAsync(user => user.Id == subject.UserId, token),
            cancellationToken
        );
        cache.Put(subject.UserId, user, tick);
        return user?.PasswordVersion == subject.PasswordVersion ? user : null;
    }
}
