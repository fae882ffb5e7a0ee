namespace FloodPlatform.Domain.Forecasts;

/// <summary>What the uploads of one period say at the level where events live.</summary>
public sealed class PeriodForecast(
    ForecastSetup setup,
    Period period,
    IReadOnlyCollection<Layer> layers,
    IReadOnlyCollection<SentTimeline> timelines
)
{
    public Period Period => period;

    /// <summary>Every name that has an alert upload, whether or not any area alerts.</summary>
    public IReadOnlyList<EventLayers> Events { get; } = [.. EventLayers.Group(setup, layers).Where(item => item.AlertLayer is not null)];

    public IEnumerable<EventName> Names => Events.Select(item => item.Name).Union(timelines.Select(sent => sent.EventName));

    /// <summary>A sent timeline stands until a later run sends the event's areas without one.</summary>
    public IEnumerable<SentTimeline> OutdatedTimelines => timelines.Where(sent => sent.Run < Find(sent.EventName)?.AlertLayer!.Run);

    public EventLayers? Find(EventName name) => Events.FirstOrDefault(item => item.Name == name);

    public Timeline? SentFor(EventName name) =>
        timelines.Except(OutdatedTimelines).FirstOrDefault(sent => sent.EventName == name)?.Timeline;

    /// <summary>Says so if an event's timeline and its area values, which decide, give different levels.</summary>
    public string? Disagreement(EventName name)
    {
        if (SentFor(name) is not { } sent)
        {
            return null;
        }

        var (byTimeline, byAreas) = (Level(sent), Level(Find(name)?.ImpliedTimeline() ?? Timeline.Empty));
        return byTimeline == byAreas
            ? null
            : $"The timeline of event '{name}' says {byTimeline} but its area values say {byAreas}; area values decide the level";

        static string Level(Timeline timeline) =>
            timeline.FirstTrigger() is not null ? "trigger"
            : timeline.FirstAlert() is not null ? "warning"
            : "no alert";
    }

    public Timeline TimelineOf(EventName name) =>
        SentFor(name)
        ?? Find(name) switch
        {
            null => Timeline.Empty,

            // An all-clear that did not clear the other events has nothing to add to their timeline.
            { Name.IsUnnamed: true, Alerting.Count: 0 } when Events.Any(other => other.Alerting.Count > 0) => Timeline.Empty,
            var found => found.ImpliedTimeline(),
        };
}
