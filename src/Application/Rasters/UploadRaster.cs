using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.Application.Rasters;

[Allow(Role.Pipeline)]
public sealed record UploadRaster(Hazard Hazard, RasterName Name, Upload File) : ICommand<Receipt>, IInForecast
{
    public CountryCode Country => Name.Country;
}

internal sealed class UploadRasterHandler(
    IDatabase database,
    Intake intake,
    RunJournal journal,
    IFileStore files,
    IRasterReader reader,
    RasterShelf shelf
) : IRequestHandler<UploadRaster, Receipt>
{
    public async Task<Receipt> Handle(UploadRaster request, CancellationToken cancellationToken)
    {
        await using var stream = request.File.Open();
        var obstacle = reader.Check(stream, cancellationToken);
        var call = await intake.BeginFileAsync(request, cancellationToken);
        call.Warnings.AddRange(obstacle is null ? [] : [obstacle]);
        var leadTime = call.Round(request.Name.LeadTime);

        // An earlier run's raster stays for now: this run may yet turn out to be for another period.
        var repeated = await call
            .File.In(database.Rasters, call.Stamp.Period)
            .Where(raster => raster.LeadTime == leadTime && raster.Run == call.Stamp.Run)
            .ToListAsync(cancellationToken);
        await shelf.RemoveAsync(repeated, cancellationToken);
        database.Rasters.Add(new Raster(call.Stamp, leadTime, await files.SaveAsync(request.File, cancellationToken)));
        return await journal.RecordAsync(call, new CallSummary(CallKind.Raster, LeadTime: leadTime), cancellationToken);
    }
}
