using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

public sealed record EventTimeline(EventName Name, Timeline Timeline);

/// <summary>Where one country's pipeline for one hazard stands: its current period, its run and what was last derived.</summary>
public sealed class Forecast(CountryCode country, Hazard hazard)
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromHours(2);

    public CountryCode Country { get; private init; } = country;

    public Hazard Hazard { get; private init; } = hazard;

    /// <summary>The latest date of any exposure upload. It does not follow the clock.</summary>
    public DateTimeOffset? LatestUploadAt { get; private set; }

    /// <summary>The date of the exposure upload that arrived last, which may be back-dated.</summary>
    public DateTimeOffset? LastExposureAt { get; private set; }

    /// <summary>When, by the clock, each user last sent exposure.</summary>
    public IReadOnlyDictionary<Guid, DateTimeOffset> Senders { get; private set; } = new Dictionary<Guid, DateTimeOffset>();

    public long Sequence { get; private set; }

    /// <summary>The number of the run now being received, or of the next.</summary>
    public int Run { get; private set; } = 1;

    /// <summary>The last run that sent exposure for the current period.</summary>
    public int CurrentRun { get; private set; }

    /// <summary>The last run that sent exposure for any period.</summary>
    public int LastRun { get; private set; }

    /// <summary>The timelines as last derived, quiet ones included.</summary>
    public IReadOnlyList<EventTimeline> Outlook { get; private set; } = [];

    /// <summary>A digest of the last message, so that a repeated call does not repeat it.</summary>
    public string? Announced { get; private set; }

    public Period? CurrentPeriod => LatestUploadAt is { } latest ? Hazard.PeriodOf(latest) : null;

    /// <summary>Exposure for the current period has come since the last finishing call.</summary>
    public bool IsHalfUploaded => CurrentRun == Run;

    public bool RunHasExposure => LastRun == Run;

    public bool LastRunWasBackDated => LastRun > CurrentRun;

    /// <summary>By then a whole period has passed without an upload, or a run has stopped half way for too long.</summary>
    public DateTimeOffset? DueAt =>
        IsHalfUploaded ? new[] { CurrentPeriod?.Next.End, Senders.Values.Max() + LongestPause }.Min() : CurrentPeriod?.Next.End;

    public bool IsOverdue(DateTimeOffset now) => now >= DueAt;

    /// <summary>Overdue, or never run: either way, that it has no events says nothing.</summary>
    public bool IsSilent(DateTimeOffset now) => !(now < DueAt);

    public bool IsBackDated(UploadStamp stamp) => stamp.Period.Start < CurrentPeriod?.Start;

    public UploadStamp Stamp(DateTimeOffset? date, DateTimeOffset now) =>
        new(Country, Hazard, date ?? now, date is not null, ++Sequence, Run);

    /// <summary>A file carries no date, so it takes that of its run's exposure, or else of the data on show.</summary>
    public UploadStamp StampFile(DateTimeOffset now) => Stamp(RunHasExposure ? LastExposureAt : LatestUploadAt, now);

    public DateTimeOffset LastExposureFrom(Guid user) => Senders.GetValueOrDefault(user);

    public void ReceiveExposure(UploadStamp stamp, Guid sender, DateTimeOffset now)
    {
        Senders = new Dictionary<Guid, DateTimeOffset>(Senders) { [sender] = now };
        (LastRun, LastExposureAt) = (Run, stamp.At);
        if (!IsBackDated(stamp))
        {
            CurrentRun = Run;
            LatestUploadAt = LatestUploadAt > stamp.At ? LatestUploadAt : stamp.At;
        }
    }

    /// <summary>A finishing call with no exposure since the previous one is not a new run.</summary>
    public void EndRun() => Run = LastRun + 1;

    public void MarkAnnounced(string digest) => Announced = digest;

    internal void Show(IEnumerable<EventTimeline> outlook) => Outlook = [.. outlook];
}
