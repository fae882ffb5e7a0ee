using System.Threading.RateLimiting;
using FloodPlatform.WebApi.Hosting;

namespace FloodPlatform.WebApi.Common;

/// <summary>What this instance spends on callers without a token.</summary>
internal sealed class AnonymousLimits(Settings settings) : IDisposable
{
    private const int RefillsPerMinute = 12;
    private const int MostWaiting = 500;

    private readonly PartitionedRateLimiter<string> _perClient = PartitionedRateLimiter.Create<string, string>(client =>
        RateLimitPartition.GetTokenBucketLimiter(client, _ => new TokenBucketRateLimiterOptions
        {
            TokenLimit = settings.Limits.AnonymousPerMinute,
            TokensPerPeriod = Math.Max(1, settings.Limits.AnonymousPerMinute / RefillsPerMinute),
            ReplenishmentPeriod = TimeSpan.FromMinutes(1) / RefillsPerMinute,
        })
    );

    // However many addresses ask, they leave threads and connections for the writes.
    private readonly ConcurrencyLimiter _atOnce = new(
        new() { PermitLimit = Math.Min(Environment.ProcessorCount, 8), QueueLimit = MostWaiting }
    );
    private readonly ConcurrencyLimiter _streams = new(new() { PermitLimit = settings.Limits.AnonymousStreams });

    public async ValueTask<RateLimitLease> BeginWorkAsync(string client, CancellationToken cancellationToken)
    {
        Demand(_perClient.AttemptAcquire(client), "Too many requests of this kind from your address").Dispose();
        return Demand(await _atOnce.AcquireAsync(1, cancellationToken), "Too many requests of this kind are waiting");
    }

    public RateLimitLease BeginStream() => Demand(_streams.AttemptAcquire(), "Too many streams are open");

    public void Dispose()
    {
        _perClient.Dispose();
        _atOnce.Dispose();
        _streams.Dispose();
    }

    private static RateLimitLease Demand(RateLimitLease lease, string cause) =>
        lease.IsAcquired ? lease : throw new RefusalException(Refusal.Throttled, $"{cause}; wait a moment, or send a token");
}
