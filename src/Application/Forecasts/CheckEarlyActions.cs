using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

public sealed record CheckedAction(EventArea Area, ActionCheck Check);

/// <param name="EventName">Unnamed for every event that the area is in.</param>
[Allow(Role.Operator)]
public sealed record CheckEarlyAction(CountryCode Country, Hazard Hazard, PlaceCode Place, EventName EventName, string Action, bool IsDone)
    : ICommand<CheckedAction>,
        IInForecast;

/// <summary>Ticks what a volunteer's form reports as done.</summary>
[Public]
public sealed record ReportEarlyActions(CountryCode Country, Hazard Hazard, PlaceCode Place, IReadOnlyList<string> Actions, string? Secret)
    : ICommand<CheckedAction>;

internal sealed class CheckEarlyActionsHandler(
    IDatabase database,
    ForecastDesk desk,
    FormWebhooks webhooks,
    Caller caller,
    TimeProvider clock
) : IRequestHandler<CheckEarlyAction, CheckedAction>, IRequestHandler<ReportEarlyActions, CheckedAction>
{
    public async Task<CheckedAction> Handle(CheckEarlyAction request, CancellationToken cancellationToken) =>
        await CheckAsync(
            await desk.LockAsync(request, cancellationToken),
            request.Place,
            new EventFilter(request.EventName),
            [request.Action],
            request.IsDone,
            cancellationToken
        );

    public async Task<CheckedAction> Handle(ReportEarlyActions request, CancellationToken cancellationToken)
    {
        await webhooks.DemandSenderAsync(request.Country, request.Hazard, request.Secret, cancellationToken);
        return await CheckAsync(
            await desk.LockAsync(request.Country, request.Hazard, cancellationToken),
            request.Place,
            new EventFilter(),
            request.Actions,
            isDone: true,
            cancellationToken
        );
    }

    private async Task<CheckedAction> CheckAsync(
        ForecastFile file,
        PlaceCode place,
        EventFilter filter,
        IReadOnlyList<string> actions,
        bool isDone,
        CancellationToken cancellationToken
    )
    {
        if (!file.Setup.Settings.EnableEarlyActions)
        {
            throw RefusalException.Forbidden($"enableEarlyActions is off for {file.Hazard} in {file.Country}");
        }

        var known = await database
            .EarlyActions.Where(action => action.Country == file.Country && action.Hazard == file.Hazard)
            .Select(action => action.Action)
            .ToListAsync(cancellationToken);
        var checks = actions
            .Intersect(known)
            .Select(action => new ActionCheck(action, isDone, caller.IsKnown ? caller.User.Email : "form", clock.Now()))
            .ToList();
        var areas = (await file.OpenEventsAsync(cancellationToken))
            .Where(item => filter.Admits(item.Name))
            .SelectMany(item => item.Areas)
            .Where(area => area.PlaceCode == place)
            .ToList();
        if (checks.Count == 0 || areas.Count == 0)
        {
            throw RefusalException.NotFound(
                checks.Count == 0 ? $"There is no early action {Wording.List(actions)}" : $"Area {place} is in no such open event"
            );
        }

        areas.ForEach(area => checks.ForEach(area.Check));
        return new CheckedAction(areas[0], checks[^1]);
    }
}
