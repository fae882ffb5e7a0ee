using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Alerts;

namespace FloodPlatform.Application.Alerts;

/// <summary>Decides which of a forecast's events get a CAP message.</summary>
internal sealed class ForecastAlerts(IDatabase database, AlertIssuer issuer)
{
    /// <summary>Brings every chain of the forecast up to date, and starts one for each new event.</summary>
    public Task IssueAsync(ForecastFile file, CancellationToken cancellationToken) => SyncAsync(file, Scope.All, cancellationToken);

    /// <summary>For events that closed without a finishing call. Nothing else goes out in the middle of a run.</summary>
    public Task CancelClosedAsync(ForecastFile file, CancellationToken cancellationToken) =>
        SyncAsync(file, Scope.Closed, cancellationToken);

    /// <summary>Updates the chains that there are. An event that is hidden by a half uploaded run is repeated as it was.</summary>
    public Task RenewAsync(ForecastFile file, CancellationToken cancellationToken) => SyncAsync(file, Scope.Existing, cancellationToken);

    private async Task SyncAsync(ForecastFile file, Scope scope, CancellationToken cancellationToken)
    {
        await database.FlushAsync(cancellationToken);
        var events = (await file.OpenEventsAsync(cancellationToken)).ToDictionary(AlertDraft.ThreadOf);

        // Asked for the head's country and hazard, a database may go through every alert there has been.
        var ofEvents = await database
            .AlertChains.Include(chain => chain.Head)
            .Where(chain => chain.Thread.StartsWith(AlertDraft.EventThreads))
            .ToListAsync(cancellationToken);
        var chains = ofEvents
            .Where(chain => chain.Head.Country == file.Country && chain.Head.Hazard == file.Hazard)
            .ToDictionary(chain => chain.Thread);

        var closed = chains.Keys.Except(events.Keys).Select(thread => (thread, (AlertDraft?)null));
        var open = events
            .Where(item => scope == Scope.All || (scope == Scope.Existing && chains.ContainsKey(item.Key)))
            .Select(item =>
                (
                    item.Key,
                    item.Value.IsShown
                        ? AlertDraft.Of(item.Value, file.Setup, file.Atlas)
                        : chains.GetValueOrDefault(item.Key)?.Repeat(file.Setup.Country)
                )
            );
        await issuer.IssueAsync([.. closed, .. open], file.Atlas, cancellationToken);
    }

    private enum Scope
    {
        All,
        Existing,
        Closed,
    }
}
