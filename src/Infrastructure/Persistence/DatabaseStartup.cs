using System.Security.Cryptography;
using FloodPlatform.Infrastructure.Identity;
using Microsoft.Extensions.DependencyInjection;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>Brings the database up to date and takes the token key from it, making one on the first start.</summary>
public sealed class DatabaseStartup(IServiceProvider services)
{
    public string Location => services.GetRequiredService<DatabaseProvider>().Location;

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        var (provider, context) = (services.GetRequiredService<DatabaseProvider>(), services.GetRequiredService<FloodContext>());
        await using var migrating = await provider.BeginMigrationAsync(context, cancellationToken);
        await MigrateAsync(context, cancellationToken);

        var key = await context.Set<SigningKey>().AsNoTracking().SingleOrDefaultAsync(cancellationToken);
        if (key is null)
        {
            context.Add(key = new SigningKey(1, RandomNumberGenerator.GetBytes(32)));
            await context.SaveChangesAsync(cancellationToken);
        }

        services.GetRequiredService<JwtTokens>().UseKey(key.Secret);
    }

    internal static async Task MigrateAsync(FloodContext context, CancellationToken cancellationToken)
    {
        var known = context.Database.GetMigrations().ToList();
        var applied = (await context.Database.GetAppliedMigrationsAsync(cancellationToken)).ToList();
        if (applied.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new InvalidOperationException($"it was written by another version of FloodPlatform (migration {unknown})");
        }

        if (applied.Count < known.Count)
        {
            await context.Database.MigrateAsync(cancellationToken);
        }
    }
}
