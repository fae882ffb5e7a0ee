using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

/// <summary>The area stays open and is still announced.</summary>
[Allow(Role.Operator)]
public sealed record ToggleStoppedTrigger(Guid EventAreaId) : ICommand<Unit>;

internal sealed class ToggleStoppedTriggerHandler(IDatabase database, ForecastDesk desk, Caller caller, TimeProvider clock)
    : IRequestHandler<ToggleStoppedTrigger, Unit>
{
    public async Task<Unit> Handle(ToggleStoppedTrigger request, CancellationToken cancellationToken)
    {
        var owner = await database
            .Events.Where(item => item.Areas.Any(area => area.Id == request.EventAreaId))
            .Select(item => new { item.Country, item.Hazard })
            .SingleOrDefaultAsync(cancellationToken)
            ?? throw RefusalException.NotFound($"There is no event area {request.EventAreaId}");
        caller.Grants.Demand(owner.Country);
        caller.Grants.Demand(owner.Hazard);

        var file = await desk.LockAsync(owner.Country, owner.Hazard, cancellationToken);
        if (!file.Setup.Settings.EnableStopTrigger)
        {
            throw RefusalException.Forbidden($"enableStopTrigger is off for {owner.Hazard} in {owner.Country}");
        }

        var open = (await file.OpenEventsAsync(cancellationToken))
            .SelectMany(item => item.Areas)
            .FirstOrDefault(area => area.Id == request.EventAreaId);
        (open ?? await database.EventAreas.SingleAsync(area => area.Id == request.EventAreaId, cancellationToken)).ToggleStopped(
            caller.User.FullName,
            clock.Now()
        );
        return Unit.Value;
    }
}
