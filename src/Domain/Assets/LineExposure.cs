using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Assets;

/// <summary>The assets that are exposed at one lead time. All others are not.</summary>
public sealed class LineExposure(LineCategory category, LeadTime leadTime) : PeriodUpload
{
    public LineCategory Category { get; private init; } = category;

    public LeadTime LeadTime { get; private init; } = leadTime;

    public IReadOnlyList<long> Fids { get; private set; } = [];

    public void Receive(UploadStamp stamp, IEnumerable<long> fids)
    {
        Stamp(stamp);
        Fids = [.. fids.Order()];
    }
}
