using Microsoft.Extensions.Caching.Memory;

namespace FloodPlatform.Application.Identity;

/// <summary>
/// Slows guessing without locking anybody out. After repeated failures for an account or from an address,
/// that address gets one attempt at a time, and each failure holds up its next. The right password always passes.
/// </summary>
internal sealed class LoginThrottle(TimeProvider clock) : IDisposable
{
    public const int FailuresPerAccount = 5;
    public const int FailuresPerClient = 20;
    public static readonly TimeSpan Memory = TimeSpan.FromMinutes(15);
    public static readonly TimeSpan Penalty = TimeSpan.FromMilliseconds(500);

    private static readonly MemoryCacheEntryOptions Entry = new() { Size = 1, SlidingExpiration = Memory };

    private readonly MemoryCache _tallies = new(new MemoryCacheOptions { SizeLimit = 100_000 });
    private readonly Lock _gate = new();

    /// <summary>Returns only if <paramref name="verify"/> says yes.</summary>
    public async Task AttemptAsync(string email, string client, Func<bool> verify, CancellationToken cancellationToken)
    {
        var (account, address) = (TallyOf($"account {email}"), TallyOf($"client {client}"));
        await address.Turn.WaitAsync(cancellationToken);
        try
        {
            if (verify())
            {
                return;
            }

            var now = clock.GetUtcNow();
            var (accountFailures, clientFailures) = (account.Fail(now), address.Fail(now));
            if (accountFailures <= FailuresPerAccount && clientFailures <= FailuresPerClient)
            {
                throw new RefusalException(Refusal.Unauthenticated, "The e-mail address or the password is wrong");
            }

            // Not cancellable: hanging up must not buy the next guess sooner.
            await Task.Delay(Penalty, clock, CancellationToken.None);
            throw new RefusalException(Refusal.Throttled, "Too many failed logins; check the e-mail address and the password");
        }
        finally
        {
            address.Turn.Release();
        }
    }

    public void Dispose() => _tallies.Dispose();

    private Tally TallyOf(string key)
    {
        lock (_gate)
        {
            return _tallies.GetOrCreate(key, _ => new Tally(new SemaphoreSlim(1)), Entry)!;
        }
    }

    private sealed class Tally(SemaphoreSlim turn)
    {
        private readonly Lock _gate = new();
        private int _failures;
        private DateTimeOffset _lastFailure;

        public SemaphoreSlim Turn => turn;

        public int Fail(DateTimeOffset now)
        {
            lock (_gate)
            {
                (_failures, _lastFailure) = (now - _lastFailure > Memory ? 1 : _failures + 1, now);
                return _failures;
            }
        }
    }
}
