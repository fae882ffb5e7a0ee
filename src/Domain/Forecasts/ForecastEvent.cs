using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>An event as one run forecast it.</summary>
/// <param name="Run">Counts the runs of its country and hazard.</param>
/// <param name="Exposure">The sum over its areas, or their mean where the indicator is a share.</param>
public sealed record EventReading(
    int Run,
    DateTimeOffset Date,
    AlertLevel Level,
    LeadTime LeadTime,
    LeadTime? TriggerLeadTime,
    double Exposure,
    int Areas
);

/// <summary>A named occurrence of a hazard, from its first alerting area to its last. A name that returns later is a new event.</summary>
public sealed class ForecastEvent
{
    private readonly List<EventArea> _areas = [];

    internal ForecastEvent(CountryCode country, Hazard hazard, EventName name, DateTimeOffset firstIssuedAt, int firstRun) =>
        (Id, Country, Hazard, Name, FirstIssuedAt, FirstRun) = (Guid.CreateVersion7(), country, hazard, name, firstIssuedAt, firstRun);

    public Guid Id { get; private init; }

    public CountryCode Country { get; private init; }

    public Hazard Hazard { get; private init; }

    public EventName Name { get; private init; }

    public DateTimeOffset FirstIssuedAt { get; private init; }

    public DateTimeOffset LastConfirmedAt { get; private set; }

    public int FirstRun { get; private init; }

    public bool IsClosed { get; private set; }

    public LeadTime FirstLeadTime { get; private set; }

    public LeadTime ForecastTriggerLeadTime { get; private set; }

    public bool WasAnnounced { get; private set; }

    /// <summary>As of the last finished run. A level that a run passes through half way does not count.</summary>
    public bool WasTriggered { get; private set; }

    /// <summary>People have yet to be told that this event fell below its trigger.</summary>
    public bool EndNoticeDue { get; private set; }

    /// <summary>The start of the period in which they were told.</summary>
    public DateTimeOffset? EndNoticedIn { get; private set; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<EventReading> History { get; private set; } = [];

    /// <summary>A digest of what the stream last said of it.</summary>
    public string? Streamed { get; private set; }

    public IReadOnlyList<EventArea> Areas => _areas;

    public IEnumerable<EventArea> ShownAreas => _areas.Where(area => area.IsShown);

    public bool IsShown => ShownAreas.Any();

    public AlertState Alert => AlertState.Highest(ShownAreas.Select(area => area.Alert));

    public LeadTime? FirstTriggerLeadTime =>
        Alert switch
        {
            { ManualTrigger: true } => FirstLeadTime,
            { ForecastTrigger: true } => ForecastTriggerLeadTime,
            _ => null,
        };

    /// <summary>Soonest first, then most serious.</summary>
    public static IEnumerable<ForecastEvent> InOrder(IEnumerable<ForecastEvent> events) =>
        events
            .Where(item => item.IsShown)
            .OrderBy(item => item.FirstLeadTime.Count)
            .ThenByDescending(item => item.Alert.Level)
            .ThenBy(item => item.Name.ToString(), StringComparer.Ordinal);

    /// <summary>
    /// The areas that people need to be told about. A typhoon upload lists the whole country, so only a
    /// warning that exposes nobody anywhere goes by its alert values.
    /// </summary>
    public List<EventArea> CoveredAreas()
    {
        var exposed = ShownAreas.Where(area => area.Alert.Level == AlertLevel.Trigger || area.Exposure > 0).ToList();
        return [.. (exposed.Count > 0 ? exposed : ShownAreas.Where(area => area.IsAffected(Hazard))).OrderBy(area => area.PlaceCode)];
    }

    /// <summary>From the start of the last upload's hour, day or month.</summary>
    public DateTimeOffset OnsetAt(LeadTime leadTime) =>
        leadTime.After(
            leadTime.Unit == LeadTimeUnit.Hour ? LastConfirmedAt.CutTo(TimeSpan.FromHours(1)) : Hazard.PeriodOf(LastConfirmedAt).Start
        );

    /// <summary>Whether it looks otherwise to a dashboard than when this was last asked.</summary>
    public bool TakeChange()
    {
        var areas = ShownAreas
            .OrderBy(area => area.PlaceCode)
            .Select(area =>
                FormattableString.Invariant($"{area.PlaceCode} {area.Alert.Level} {area.Exposure} {area.IsStopped} {area.Checks.Count}")
            );
        var digest = Digest.Of($"{IsClosed} {FirstLeadTime} {FirstTriggerLeadTime} {string.Join('\n', areas)}");
        (var before, Streamed) = (Streamed, digest);
        return digest != before;
    }

    /// <summary>Answers how many of the areas are open in this event.</summary>
    public int TriggerManually(IReadOnlySet<Guid> areaIds, string user, DateTimeOffset now, int run)
    {
        var areas = _areas.FindAll(area => !area.IsClosed && areaIds.Contains(area.Id));
        areas.ForEach(area => area.TriggerManually(user, now, run));
        if (areas.Exists(area => area.IsShown))
        {
            SettleTrigger();
            History = [.. History.SkipLast(1), History[^1] with { Level = Alert.Level, TriggerLeadTime = FirstTriggerLeadTime }];
        }

        return areas.Count;
    }

    public void MarkAnnounced() => WasAnnounced = true;

    public void MarkEndNoticed(Period period) => (EndNoticeDue, EndNoticedIn) = (false, period.Start);

    internal void Confirm(EventLayers layers, Timeline timeline)
    {
        var (uploadedAt, run) = (layers.AlertLayer!.UploadedAt, layers.AlertLayer.Run);
        var open = _areas.Where(area => !area.IsClosed).ToDictionary(area => area.PlaceCode);
        foreach (var (place, forecast) in layers.Alerting)
        {
            if (!open.Remove(place, out var area))
            {
                _areas.Add(area = new EventArea(place, uploadedAt));
            }

            area.Confirm(forecast, uploadedAt);
        }

        foreach (var left in open.Values)
        {
            left.MarkAbsent(Hazard.PeriodOf(uploadedAt));
        }

        // Area values decide the level, so where the timeline does not agree they also say when.
        var implied = layers.ImpliedTimeline();
        FirstLeadTime = timeline.FirstAlert() ?? implied.FirstAlert()!.Value;
        ForecastTriggerLeadTime = timeline.FirstTrigger() ?? implied.FirstTrigger() ?? FirstLeadTime;
        LastConfirmedAt = uploadedAt;

        var affected = ShownAreas.Where(area => area.IsAffected(Hazard)).Select(area => area.Exposure).ToList();
        var reading = new EventReading(
            run,
            uploadedAt,
            Alert.Level,
            FirstLeadTime,
            FirstTriggerLeadTime,
            layers.Setup.Total(affected),
            affected.Count
        );
        History =
        [
            .. History.Where(earlier => earlier.Run != run || Hazard.PeriodOf(earlier.Date) != Hazard.PeriodOf(uploadedAt)),
            reading,
        ];
    }

    internal void MarkAbsent(Period period) => _areas.Where(area => !area.IsClosed).ToList().ForEach(area => area.MarkAbsent(period));

    internal void CloseAreasAbsentBefore(DateTimeOffset limit)
    {
        _areas.Where(area => area.AbsentIn < limit).ToList().ForEach(area => area.Close());
        if (_areas.All(area => area.IsClosed))
        {
            IsClosed = true;
            SettleTrigger();
        }
    }

    internal void SettleTrigger()
    {
        var triggered = Alert.Level == AlertLevel.Trigger;
        EndNoticeDue = Hazard.AnnouncesEnd && !triggered && (WasTriggered || EndNoticeDue);
        WasTriggered = triggered;
        foreach (var area in ShownAreas.Where(area => area.Alert.Level == AlertLevel.Trigger))
        {
            area.NoteTrigger(FirstTriggerLeadTime!.Value.After(LastConfirmedAt));
        }
    }
}
