using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

public interface IPasswordHasher
{
    string Hash(string password);

    /// <summary>Takes as long without a hash as with one, so the time does not tell which users exist.</summary>
    bool Verify(string? hash, string password);
}

public sealed record TokenSubject(Guid UserId, int PasswordVersion);

public interface ITokens
{
    string Issue(User user);

    /// <summary>Null for a token that is not ours or has expired.</summary>
    ValueTask<TokenSubject?> ReadAsync(string token);
}
