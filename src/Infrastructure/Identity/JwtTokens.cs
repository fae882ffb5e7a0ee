using FloodPlatform.Application.Identity;
using FloodPlatform.Domain.Identity;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace FloodPlatform.Infrastructure.Identity;

internal sealed class JwtTokens(TimeProvider clock) : ITokens, IDisposable
{
    private const string UserIdClaim = "userId";
    private const string PasswordVersionClaim = "passwordVersion";

    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(60);
    private static readonly MemoryCacheEntryOptions Entry = new() { Size = 1 };

    private readonly JsonWebTokenHandler _handler = new() { SetDefaultTimesOnTokenCreation = false };

    // Checking a signature costs more than serving a cached answer, and dashboards send one token over and over.
    private readonly MemoryCache _verified = new(new MemoryCacheOptions { SizeLimit = 5_000 });
    private SymmetricSecurityKey? _key;

    private SymmetricSecurityKey Key => _key ?? throw new InvalidOperationException("The database has not been started");

    public void UseKey(byte[] secret) => _key = new SymmetricSecurityKey(secret);

    public string Issue(User user)
    {
        var now = clock.GetUtcNow().UtcDateTime;
        var countries = user.Grants.Countries.Select(country => country.ToString()).ToArray();
        return _handler.CreateToken(
            new SecurityTokenDescriptor
            {
                IssuedAt = now,
                Expires = now + Lifetime,
                SigningCredentials = new SigningCredentials(Key, SecurityAlgorithms.HmacSha256),
                Claims = new Dictionary<string, object?>
                {
                    [UserIdClaim] = user.Id.ToString(),
                    [PasswordVersionClaim] = user.PasswordVersion,
                    ["email"] = user.Email,
                    ["firstName"] = user.FirstName,
                    ["middleName"] = user.MiddleName,
                    ["lastName"] = user.LastName,
                    ["userRole"] = user.Grants.Role.ToWords(),
                    ["disasterTypes"] = user.Grants.Hazards.Select(hazard => hazard.ToString()).ToArray(),
                    ["countries"] = countries,
                    ["countryCodesISO3"] = countries,
                },
            }
        );
    }

    public async ValueTask<TokenSubject?> ReadAsync(string token)
    {
        var verified = _verified.Get<Verified>(token) ?? await VerifyAsync(token);
        return verified?.Expires > clock.GetUtcNow().UtcDateTime ? verified.Subject : null;
    }

    public void Dispose() => _verified.Dispose();

    private async Task<Verified?> VerifyAsync(string token)
    {
        var result = await _handler.ValidateTokenAsync(
            token,
            new TokenValidationParameters
            {
                IssuerSigningKey = Key,
                ValidAlgorithms = [SecurityAlgorithms.HmacSha256],
                ValidateIssuer = false,
                ValidateAudience = false,

                // Checked on each use instead, by the injected clock.
                ValidateLifetime = false,
            }
        );
        return result is { IsValid: true, SecurityToken: JsonWebToken jwt }
            ? _verified.Set(
                token,
                new Verified(
                    new TokenSubject(Guid.Parse(jwt.GetPayloadValue<string>(UserIdClaim)), jwt.GetPayloadValue<int>(PasswordVersionClaim)),
                    jwt.ValidTo
                ),
                Entry
            )
            : null;
    }

    private sealed record Verified(TokenSubject Subject, DateTime Expires);
}
