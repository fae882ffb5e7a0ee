using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

/// <summary>Keeps all instances together within BMKG's limit, by counting each request in the database before it is made.</summary>
public sealed class BmkgBudget(IServiceProvider services, TimeProvider clock)
{
    private const string Agency = "BMKG";

    private static readonly TimeSpan LongestPause = TimeSpan.FromHours(1);

    public async Task<bool> AllowsAsync(bool onDemand, CancellationToken cancellationToken) =>
        (
            await services.ReadAsync(
                (database, token) => database.RequestBudgets.SingleOrDefaultAsync(budget => budget.Agency == Agency, token),
                cancellationToken
            )
        )?.Allows(onDemand, clock.Now()) != false;

    public Task<bool> TrySpendAsync(bool onDemand, CancellationToken cancellationToken) =>
        ChangeAsync(budget => budget.TrySpend(onDemand, clock.Now()), cancellationToken);

    public Task PauseOnDemandAsync(TimeSpan pause, CancellationToken cancellationToken) =>
        ChangeAsync(
            budget =>
            {
                budget.PauseOnDemand(clock.Now() + (pause < LongestPause ? pause : LongestPause));
                return true;
            },
            cancellationToken
        );

    private Task<bool> ChangeAsync(Func<RequestBudget, bool> change, CancellationToken cancellationToken) =>
        services.WriteAsync(
            new DataScope(DataKinds.Jobs, Agency),
            async (database, token) =>
                change(
                    await database.RequestBudgets.FindAsync([Agency], token)
                        ?? database.RequestBudgets.Add(new RequestBudget(Agency)).Entity
                ),
            cancellationToken
        );
}
