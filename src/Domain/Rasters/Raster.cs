using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Rasters;

/// <summary>
/// A GeoTIFF for one lead time. It comes without a date, so it belongs to the period of its run's exposure.
/// One that comes before that exposure is shown with the current period until the run says otherwise.
/// </summary>
public sealed class Raster : PeriodUpload
{
    public Raster(UploadStamp stamp, LeadTime leadTime, StoredFile file)
    {
        Stamp(stamp);
        (LeadTime, File) = (leadTime, file);
    }

    private Raster() { }

    public LeadTime LeadTime { get; private init; }

    public StoredFile File { get; private init; } = null!;

    public void MoveTo(Period period) => PeriodStart = period.Start;
}

/// <summary>Bytes kept in the database, in chunks, so that neither side holds a large file whole.</summary>
public sealed record StoredFile(Guid Id, long Length);
