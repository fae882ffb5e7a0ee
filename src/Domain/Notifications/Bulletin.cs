using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Notifications;

/// <summary>Decides what people are told after a run.</summary>
public sealed class Bulletin
{
    private readonly Forecast _forecast;
    private readonly Period _period;

    /// <param name="events">The open events, and closed ones that have an end notice.</param>
    public Bulletin(Forecast forecast, Period period, IReadOnlyCollection<ForecastEvent> events, IReadOnlyCollection<StormTrack> tracks)
    {
        (_forecast, _period) = (forecast, period);
        Active = [.. ForecastEvent.InOrder(events).Where(item => IsNews(item) && IsStrongEnough(item))];

        // An end notice is withheld while an event of that name is triggered again.
        var triggered = events.Where(item => item.Alert.Level == AlertLevel.Trigger).Select(item => item.Name).ToHashSet();
        Ended =
        [
            .. events
                .Where(item => (item.EndNoticeDue || item.EndNoticedIn == period.Start) && !triggered.Contains(item.Name))
                .OrderBy(item => item.FirstIssuedAt),
        ];
        Overtaken = [.. events.Where(item => item.EndNoticeDue && triggered.Contains(item.Name))];

        // A storm whose track never came is announced: a missing call must not silence a warning.
        bool IsStrongEnough(ForecastEvent item) =>
            tracks.FirstOrDefault(track => track.EventName == item.Name) is null or { IsSevere: true };
    }

    public IReadOnlyList<ForecastEvent> Active { get; }

    /// <summary>Events that fell below their trigger, whether people have been told in this period or not.</summary>
    public IReadOnlyList<ForecastEvent> Ended { get; }

    private IReadOnlyList<ForecastEvent> Overtaken { get; }

    /// <summary>The events to announce now: none if the same events, levels and areas went out in this period.</summary>
    public IReadOnlyList<ForecastEvent> TakeActive(bool evenIfRepeated)
    {
        var digest = DigestOfNews();
        if (digest == _forecast.Announced && !evenIfRepeated)
        {
            return [];
        }

        _forecast.MarkAnnounced(digest);
        Active.ToList().ForEach(item => item.MarkAnnounced());
        return Active;
    }

    /// <summary>The end notices to send now; each goes out once.</summary>
    public IReadOnlyList<ForecastEvent> TakeEnded()
    {
        var due = Ended.Where(item => item.EndNoticeDue).ToList();
        due.Concat(Overtaken).ToList().ForEach(item => item.MarkEndNoticed(_period));
        return due;
    }

    /// <summary>An event under way is announced only by the run that brought it, or by a retry of that run.</summary>
    private bool IsNews(ForecastEvent item) =>
        item.FirstLeadTime.Count > 0
        || item.FirstRun == _forecast.CurrentRun
        || (!item.WasAnnounced && item.FirstIssuedAt >= _period.Start)
        || item.ShownAreas.Any(area => area.TriggeredInRun == _forecast.CurrentRun);

    private string DigestOfNews()
    {
        var areas = Active.SelectMany(item =>
            item.ShownAreas.Where(area => area.IsAffected(item.Hazard))
                .Select(area => $"{item.Id} {area.Alert.Level} {area.PlaceCode}")
                .Append($"{item.Id} {item.Alert.Level}")
        );
        return Digest.Of(string.Join('\n', areas.Order(StringComparer.Ordinal).Prepend(_period.Start.ToIso())));
    }
}
