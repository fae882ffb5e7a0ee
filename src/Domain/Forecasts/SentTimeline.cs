namespace FloodPlatform.Domain.Forecasts;

/// <summary>The timeline that a pipeline sent for an event, as opposed to one implied by its exposure.</summary>
public sealed class SentTimeline(EventName eventName) : PeriodUpload
{
    public EventName EventName { get; private init; } = eventName;

    public Timeline Timeline { get; private set; } = Timeline.Empty;

    /// <summary>Only the lead times listed are replaced.</summary>
    public void Receive(UploadStamp stamp, Timeline timeline)
    {
        Stamp(stamp);
        Timeline = Timeline.OverwrittenBy(timeline);
    }
}
