using FloodPlatform.Application.Identity;
using Microsoft.AspNetCore.Identity;

namespace FloodPlatform.Infrastructure.Identity;

internal sealed class IdentityPasswordHasher : IPasswordHasher
{
    private readonly PasswordHasher<object> _hasher = new();

    public string Hash(string password) => _hasher.HashPassword(this, password);

    public bool Verify(string? hash, string password)
    {
        if (hash is null)
        {
            Hash(password);
            return false;
        }

        return _hasher.VerifyHashedPassword(this, hash, password) != PasswordVerificationResult.Failed;
    }
}
