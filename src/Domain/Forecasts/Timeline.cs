namespace FloodPlatform.Domain.Forecasts;

/// <summary>A trigger is always an alert too.</summary>
public sealed record TimelineEntry(LeadTime LeadTime, bool Alert, bool Trigger)
{
    public bool Trigger { get; } = Alert && Trigger;
}

/// <summary>Whether an event alerts, lead time by lead time.</summary>
public sealed class Timeline
{
    public static readonly Timeline Empty = new([]);

    /// <summary>Entries for one lead time are joined, and the higher alert stands.</summary>
    public Timeline(IReadOnlyList<TimelineEntry> entries) =>
        Entries = [
            .. entries
                .GroupBy(entry => entry.LeadTime)
                .Select(same => new TimelineEntry(same.Key, same.Any(entry => entry.Alert), same.Any(entry => entry.Trigger)))
                .OrderBy(entry => entry.LeadTime.Count),
        ];

    public IReadOnlyList<TimelineEntry> Entries { get; }

    public static Timeline Highest(IEnumerable<Timeline> timelines) => new([.. timelines.SelectMany(timeline => timeline.Entries)]);

    public LeadTime? FirstAlert() => Entries.FirstOrDefault(entry => entry.Alert)?.LeadTime;

    public LeadTime? FirstTrigger() => Entries.FirstOrDefault(entry => entry.Trigger)?.LeadTime;

    public Timeline OverwrittenBy(Timeline newer) =>
        new([.. Entries.ExceptBy(newer.Entries.Select(entry => entry.LeadTime), entry => entry.LeadTime), .. newer.Entries]);
}
