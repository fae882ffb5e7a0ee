using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

public enum Announce
{
    Nothing,

    /// <summary>Show what would go out, even if it already has, and send none of it.</summary>
    DryRun,

    /// <summary>Once per period, unless events, levels or areas changed.</summary>
    Changes,
    Always,
}

/// <summary>The emails that were queued or, on a dry run, would have been.</summary>
public sealed record Announcement(Email? Active, Email? Ended, IReadOnlyList<string> Warnings);

/// <summary>Writes the messages that a forecast calls for, and stores them in the transaction at hand.</summary>
internal sealed class Announcer(IDatabase database, IEmailWriter writer, TimeProvider clock)
{
    public async Task<Announcement> AnnounceAsync(ForecastFile file, Announce announce, CancellationToken cancellationToken)
    {
        if (announce == Announce.Nothing || file.Forecast.CurrentPeriod is not { } period)
        {
            return new Announcement(null, null, []);
        }

        await database.FlushAsync(cancellationToken);
        var views = await file.ViewEventsAsync(database, cancellationToken);
        var ended = await file.Events.Where(item => item.EndNoticeDue || item.EndNoticedIn == period.Start).ToListAsync(cancellationToken);
        var tracks = await file.Current(database.Tracks).ToListAsync(cancellationToken);
        var bulletin = new Bulletin(file.Forecast, period, [.. views.Select(view => view.Event).Union(ended)], tracks);

        var dryRun = announce == Announce.DryRun;
        var active = dryRun ? bulletin.Active : bulletin.TakeActive(evenIfRepeated: announce == Announce.Always);
        var over = dryRun ? bulletin.Ended : bulletin.TakeEnded();
        var now = clock.Now();
        var activeEmail = active.Count == 0 ? null : await writer.WriteActiveAsync(file.Setup, [.. views.Where(view => active.Contains(view.Event))], now);
        var endedEmail = over.Count == 0 ? null : await writer.WriteEndedAsync(file.Setup, over, now);
        if (dryRun || (activeEmail ?? endedEmail) is null)
        {
            return new Announcement(activeEmail, endedEmail, []);
        }

        Store(active, activeEmail);
        Store(over, endedEmail);
        return new Announcement(activeEmail, endedEmail, ["The message was stored but not delivered: this version has no delivery channel"]);

        void Store(IReadOnlyList<ForecastEvent> events, Email? email)
        {
            if (email is not null)
            {
                database.Notifications.Add(new Notification(file.Country, file.Hazard, [.. events.Select(item => item.Name)], email, now));
            }
        }
    }
}
