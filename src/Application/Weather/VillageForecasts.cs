using System.Collections.Concurrent;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

/// <summary>Fetches a village's forecast when it is due: once, however many ask, on however many instances.</summary>
internal sealed class VillageForecasts(IServiceProvider services, IVillageWeatherClient client, BmkgBudget budget, TimeProvider clock)
{
    private const int RefreshedByPoll = 10;

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(100);

    private readonly ConcurrentDictionary<VillageCode, Lazy<Task<VillageForecast?>>> _underWay = new();

    /// <summary>The work is shared, so no one caller's leaving cancels it. Null if nothing is stored and no request may be made now.</summary>
    public Task<VillageForecast?> CurrentAsync(Source source, VillageCode code) =>
        _underWay
            .GetOrAdd(code, _ => new(async () =>
                {
                    try
                    {
                        return await RefreshAsync(source, code, source.Interval, CancellationToken.None);
                    }
                    finally
                    {
                        _underWay.TryRemove(code, out var _);
                    }
                }))
            .Value;

    /// <summary>Gives what is stored at once, and has it renewed for the next caller if that is due.</summary>
    public async Task<VillageForecast?> GlanceAsync(Source source, VillageCode code, CancellationToken cancellationToken)
    {
        var stored = await StoredAsync(code, cancellationToken);

        if (stored?.IsDue(source.Interval, clock.Now()) != false)
        {
            // A failure shows in the source's state.
            _ = CurrentAsync(source, code);
        }

        return stored;
    }

    public async Task RefreshRecentAsync(Source source, CancellationToken cancellationToken)
    {
        var codes = await services.ReadAsync(
            (database, token) =>
                database
                    .VillageForecasts.OrderByDescending(forecast => forecast.AttemptedAt)
                    .Select(forecast => forecast.Code)
                    .Take(RefreshedByPoll)
                    .ToListAsync(token),
            cancellationToken
        );
        await Task.WhenAll(codes.Select(code => RefreshAsync(source, code, TimeSpan.Zero, cancellationToken)));
    }

    private Task<VillageForecast?> StoredAsync(VillageCode code, CancellationToken cancellationToken) =>
        services.ReadAsync(
            (database, token) => database.VillageForecasts.SingleOrDefaultAsync(forecast => forecast.Code == code, token),
            cancellationToken
        );

    private async Task<VillageForecast?> RefreshAsync(
        Source source,
        VillageCode code,
        TimeSpan lifetime,
        CancellationToken cancellationToken
    )
    {
        var stored = await StoredAsync(code, cancellationToken);
        if (stored?.IsDue(lifetime, clock.Now()) != false && await budget.AllowsAsync(onDemand: true, cancellationToken))
        {
            stored = await ClaimAsync(code, lifetime, cancellationToken)
                ? await FetchAsync(source, code, cancellationToken)
                : await StoredAsync(code, cancellationToken);
        }

        // Another instance is at it, and there is nothing older to show in the meantime.
        for (
            var waited = TimeSpan.Zero;
            stored is { FetchedAt: null } && stored.IsBeingFetched(clock.Now()) && waited < VillageForecast.Lease;
            waited += Glance
        )
        {
            await Task.Delay(Glance, cancellationToken);
            stored = await StoredAsync(code, cancellationToken);
        }

        return stored;
    }

    private Task<bool> ClaimAsync(VillageCode code, TimeSpan lifetime, CancellationToken cancellationToken) =>
        services.WriteAsync(
            DataScope.Weather,
            async (database, token) =>
            {
                // Anybody can ask for codes that do not exist.
                var (now, weekAgo) = (clock.Now(), clock.Now().AddDays(-7));
                await database.VillageForecasts.Where(old => old.AttemptedAt < weekAgo && old.Code != code).ExecuteDeleteAsync(token);
                var forecast = await database.VillageForecasts.FindAsync([code], token)
                    ?? database.VillageForecasts.Add(new VillageForecast(code)).Entity;
                var isDue = forecast.IsDue(lifetime, now);
                if (isDue)
                {
                    forecast.BeginFetch(now);
                }

                return isDue;
            },
            cancellationToken
        );

    private async Task<VillageForecast?> FetchAsync(Source source, VillageCode code, CancellationToken cancellationToken)
    {
        (VillageWeather? Weather, SourceException? Failure) outcome;
        try
        {
            outcome = (await client.FetchAsync(source, code, cancellationToken), null);
        }
        catch (SourceException failure)
        {
            outcome = (null, failure);
            if (failure.RetryAfter is { } pause)
            {
                await budget.PauseOnDemandAsync(pause, cancellationToken);
            }
        }

        return await services.WriteAsync(
            DataScope.Alerts,
            async (database, token) =>
            {
                await database.LockAsync(DataScope.Weather, token);
                var (forecast, current) = (
                    await database.VillageForecasts.FindAsync([code], token),
                    await database.Sources.FindAsync([source.Name], token)
                );
                if (outcome.Failure is { Message: var error })
                {
                    forecast?.Fail(error);
                    current?.Fail(current.PollsBegun, error, null, clock.Now());
                }
                else
                {
                    forecast?.Receive(outcome.Weather, clock.Now());
                    current?.Succeed(current.PollsBegun, current.Validators, current.Listings, null, clock.Now());
                }

                return forecast;
            },
            cancellationToken
        );
    }
}
