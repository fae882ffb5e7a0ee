using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.Application.Rasters;

/// <summary>Keeps rasters with the run they belong to.</summary>
internal sealed class RasterShelf(IDatabase database, IFileStore files)
{
    public async Task<Stream> OpenAsync(ForecastFile file, LeadTime asked, CancellationToken cancellationToken)
    {
        var leadTime = file.Setup.Round(asked);
        var newest = await (await file.ShownAsync(database.Rasters, cancellationToken))
            .Where(raster => raster.LeadTime == leadTime)
            .OrderByDescending(raster => raster.Sequence)
            .FirstOrDefaultAsync(cancellationToken);
        return files.Open(newest?.File ?? throw RefusalException.NotFound($"The current period has no raster for {leadTime}"));
    }

    /// <summary>Moves the rasters that came ahead of a run's first exposure into its period.</summary>
    public async Task AdoptEarlyOnesAsync(Call call, bool startsWithAllClear, CancellationToken cancellationToken)
    {
        if (call.File.Hazard.RasterPrefix is not null && (!startsWithAllClear || call.File.Hazard.SendsRastersWhenQuiet))
        {
            var early = await call.File.All(database.Rasters).Where(raster => raster.Run == call.Stamp.Run).ToListAsync(cancellationToken);
            early.ForEach(raster => raster.MoveTo(call.Stamp.Period));
        }
    }

    /// <summary>Drops what a finished run replaced, and the extents of earlier runs of the period once it says all is clear.</summary>
    public async Task DropSupersededAsync(ForecastFile file, PeriodForecast uploads, CancellationToken cancellationToken)
    {
        var rasters = await file.Current(database.Rasters).OrderByDescending(raster => raster.Sequence).ToListAsync(cancellationToken);
        var isQuiet = uploads.Events.All(item => item.Alerting.Count == 0);
        var kept = rasters.Where(raster => !isQuiet || raster.Run >= file.Forecast.CurrentRun).DistinctBy(raster => raster.LeadTime);
        await RemoveAsync([.. rasters.Except(kept)], cancellationToken);
    }

    public async Task RemoveAsync(IReadOnlyList<Raster> rasters, CancellationToken cancellationToken)
    {
        database.Rasters.RemoveRange(rasters);
        foreach (var raster in rasters)
        {
            await files.DeleteAsync(raster.File, cancellationToken);
        }
    }
}
