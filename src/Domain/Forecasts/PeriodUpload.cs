using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>When a pipeline's call was made, and which run it is part of.</summary>
/// <param name="At">The date it carried, or else its arrival.</param>
/// <param name="Sequence">Orders calls by arrival, since their dates often tie.</param>
public sealed record UploadStamp(CountryCode Country, Hazard Hazard, DateTimeOffset At, bool IsDated, long Sequence, int Run)
{
    public Period Period => Hazard.PeriodOf(At);
}

/// <summary>Something a pipeline sent, filed under country, hazard and period.</summary>
public abstract class PeriodUpload
{
    public long Id { get; private init; }

    public CountryCode Country { get; private set; }

    public Hazard Hazard { get; private set; } = null!;

    public DateTimeOffset PeriodStart { get; protected set; }

    public DateTimeOffset UploadedAt { get; private set; }

    public bool IsDated { get; private set; }

    public long Sequence { get; private set; }

    public int Run { get; private set; }

    protected void Stamp(UploadStamp stamp)
    {
        (Country, Hazard, PeriodStart) = (stamp.Country, stamp.Hazard, stamp.Period.Start);
        (UploadedAt, IsDated, Sequence, Run) = (stamp.At, stamp.IsDated, stamp.Sequence, stamp.Run);
    }
}
