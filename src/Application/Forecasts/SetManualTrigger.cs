using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Raises open event areas to a trigger, and answers how many that were.</summary>
[Allow(Role.LocalAdmin)]
public sealed record SetManualTrigger(CountryCode Country, Hazard Hazard, IReadOnlyList<Guid> EventPlaceCodeIds, bool Notify)
    : ICommand<int>,
        IInForecast;

internal sealed class SetManualTriggerValidator : AbstractValidator<SetManualTrigger>
{
    public SetManualTriggerValidator() => RuleFor(request => request.EventPlaceCodeIds).NotEmpty();
}

internal sealed class SetManualTriggerHandler(
    ForecastDesk desk,
    Announcer announcer,
    ForecastAlerts alerts,
    Caller caller,
    TimeProvider clock
) : IRequestHandler<SetManualTrigger, int>
{
    public async Task<int> Handle(SetManualTrigger request, CancellationToken cancellationToken)
    {
        var file = await desk.LockAsync(request, cancellationToken);
        if (!file.Setup.Definition.AllowsManualTrigger)
        {
            throw RefusalException.Forbidden($"enableSetWarningToTrigger is off for {request.Hazard}");
        }

        var ids = request.EventPlaceCodeIds.ToHashSet();
        var affected = (await file.OpenEventsAsync(cancellationToken)).Sum(item =>
            item.TriggerManually(ids, caller.User.FullName, clock.Now(), file.Forecast.CurrentRun)
        );
        if (affected > 0 && request.Notify)
        {
            await announcer.AnnounceAsync(file, Announce.Changes, cancellationToken);
            await alerts.IssueAsync(file, cancellationToken);
        }

        return affected;
    }
}
