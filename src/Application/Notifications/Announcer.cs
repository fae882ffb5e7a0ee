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
public sealed record Announcement(Content? Active, Content? Ended, IReadOnlyList<string> Warnings);

/// <summary>Writes the messages that a forecast calls for, and puts them in the outbox.</summary>
internal sealed class Announcer(IDatabase database, IEmailWriter writer, Outbox outbox, TimeProvider clock)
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
        var news = dryRun ? bulletin.Active : bulletin.TakeActive(evenIfRepeated: announce == Announce.Always);
        var (active, over) = (views.Where(view => news.Contains(view.Event)).ToList(), dryRun ? bulletin.Ended : bulletin.TakeEnded());
        var endedEmail = over.Count == 0 ? null : await writer.WriteEndedAsync(file.Setup, over, clock.Now());
        var activeEmail =
            active.Count == 0
                ? null
                : await writer.WriteActiveAsync(file.Setup, active, await PicturedAsync(file, news, cancellationToken), clock.Now());

        // The end notice goes first, so that what still stands is the last word.
        var (texts, warnings) = (new WhatsappTexts(file.Setup), new List<string>());
        if (!dryRun && endedEmail is not null)
        {
            warnings.AddRange(await QueueAsync(file, Topic.ForecastEnded, over, endedEmail, texts.Ended(over), cancellationToken));
        }

        if (!dryRun && activeEmail is not null)
        {
            warnings.AddRange(await QueueAsync(file, Topic.Forecast, news, activeEmail, texts.Initial(active), cancellationToken));
        }

        return new Announcement(activeEmail, endedEmail, [.. warnings.Distinct()]);
    }

    private async Task<List<EventName>> PicturedAsync(
        ForecastFile file,
        IReadOnlyList<ForecastEvent> events,
        CancellationToken cancellationToken
    )
    {
        var images = await database
            .MapImages.AsNoTracking()
            .Where(image => image.Country == file.Country && image.Hazard == file.Hazard)
            .ToListAsync(cancellationToken);
        return [.. events.Select(item => item.Name).Intersect(images.Where(image => image.FitsInEmail).Select(image => image.EventName))];
    }

    private async Task<IEnumerable<string>> QueueAsync(
        ForecastFile file,
        Topic topic,
        IReadOnlyList<ForecastEvent> events,
        Content email,
        IReadOnlyList<Content> texts,
        CancellationToken cancellationToken
    )
    {
        var occasion = new Occasion(topic, file.Country, file.Hazard, [.. events.Select(item => item.Name)]);
        var users = await outbox.UsersAsync(grants => grants.Follows(file.Country, file.Hazard), cancellationToken);
        string?[] warnings =
        [
            await outbox.QueueAsync(Channel.Email, occasion, [email], users.Select(user => user.Email), cancellationToken),
            file.Setup.UsesWhatsapp
                ? await outbox.QueueAsync(Channel.Whatsapp, occasion, texts, users.Select(user => user.PhoneNumber), cancellationToken)
                : null,
        ];
        return warnings.OfType<string>();
    }
}
