using System.Security.Cryptography;
using System.Text;
using FloodPlatform.Domain.Identity;
using Microsoft.Extensions.Caching.Memory;

namespace FloodPlatform.Application.Identity;

/// <summary>
/// Pipelines log in before every call, so a password that was just verified is not hashed again. Only a
/// keyed digest is kept. It covers the stored hash, so it lapses with a change of password, and the client's
/// address, so nobody else can guess against it at this speed.
/// </summary>
internal sealed class RecentLogins : IDisposable
{
    private static readonly MemoryCacheEntryOptions Entry = new() { Size = 1, SlidingExpiration = TimeSpan.FromDays(2) };

    private readonly byte[] _key = RandomNumberGenerator.GetBytes(32);
    private readonly MemoryCache _digests = new(new MemoryCacheOptions { SizeLimit = 10_000 });

    public bool Contains(User user, string password, string client) => _digests.TryGetValue(Digest(user, password, client), out _);

    public void Add(User user, string password, string client) => _digests.Set(Digest(user, password, client), true, Entry);

    public void Dispose() => _digests.Dispose();

    private string Digest(User user, string password, string client) =>
        Convert.ToBase64String(HMACSHA256.HashData(_key, Encoding.UTF8.GetBytes($"{user.PasswordHash}\n{client}\n{password}")));
}
