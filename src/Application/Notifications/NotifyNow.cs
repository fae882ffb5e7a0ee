using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Notifications;

/// <summary>Announces the events as they stand, without finishing a run.</summary>
[Allow(Role.Pipeline)]
public sealed record NotifyNow(CountryCode Country, Hazard Hazard, Announce Announce) : ICommand<Announcement>, IInForecast;

internal sealed class NotifyNowHandler(ForecastDesk desk, ForecastAlerts alerts, Announcer announcer)
    : IRequestHandler<NotifyNow, Announcement>
{
    public async Task<Announcement> Handle(NotifyNow request, CancellationToken cancellationToken)
    {
        var file = await desk.LockAsync(request, cancellationToken);
        var announcement = await announcer.AnnounceAsync(file, request.Announce, cancellationToken);
        if (request.Announce != Announce.DryRun)
        {
            await alerts.IssueAsync(file, cancellationToken);
        }

        return announcement;
    }
}
