using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Rasters;

/// <summary>The current period's GeoTIFF, byte for byte.</summary>
[AnyUser]
public sealed record GetRaster(CountryCode Country, Hazard Hazard, LeadTime LeadTime) : IQuery<Stream>, IInForecast;

internal sealed class GetRasterHandler(ForecastDesk desk, RasterShelf shelf, IFileStore files) : IRequestHandler<GetRaster, Stream>
{
    public async Task<Stream> Handle(GetRaster request, CancellationToken cancellationToken)
    {
        var file = await desk.ReadAsync(request, cancellationToken);
        var raster = await shelf.FindAsync(file, file.Setup.Round(request.LeadTime), cancellationToken);
        return files.Open(raster?.File ?? throw RefusalException.NotFound($"The current period has no raster for {request.LeadTime}"));
    }
}
