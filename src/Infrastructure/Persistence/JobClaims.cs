using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Persistence;

internal sealed class JobClaim(string name)
{
    public string Name { get; private init; } = name;

    public DateTimeOffset HeldUntil { get; set; }
}

/// <summary>Lets one instance, of however many, do a piece of periodic work.</summary>
internal sealed class JobClaims(FloodContext context, Transactions transactions, TimeProvider clock)
{
    /// <summary>True for one caller per <paramref name="period"/>.</summary>
    public async Task<bool> TryClaimAsync(string job, TimeSpan period, CancellationToken cancellationToken)
    {
        var (claims, now) = (context.Set<JobClaim>(), clock.Now());
        return !await transactions.ReadAsync(
                token => claims.AnyAsync(claim => claim.Name == job && claim.HeldUntil > now, token),
                cancellationToken
            )
            && await transactions.WriteAsync(
                async token =>
                {
                    await transactions.LockAsync(new DataScope(DataKinds.Jobs), token);
                    var claim = await claims.FindAsync([job], token) ?? claims.Add(new JobClaim(job)).Entity;
                    var isFree = claim.HeldUntil <= now;
                    claim.HeldUntil = isFree ? now + period : claim.HeldUntil;
                    return isFree;
                },
                cancellationToken
            );
    }
}

internal sealed class JobClaimTable : IEntityTypeConfiguration<JobClaim>
{
    public void Configure(EntityTypeBuilder<JobClaim> builder) => builder.ToTable("JobClaims").HasKey(claim => claim.Name);
}
