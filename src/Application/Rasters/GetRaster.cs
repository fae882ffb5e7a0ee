using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Rasters;

/// <summary>The current period's GeoTIFF, byte for byte.</summary>
[AnyUser]
public sealed record GetRaster(CountryCode Country, Hazard Hazard, LeadTime LeadTime) : IQuery<Stream>, IInForecast;

internal sealed class GetRasterHandler(ForecastDesk desk, RasterShelf shelf) : IRequestHandler<GetRaster, Stream>
{
    public async Task<Stream> Handle(GetRaster request, CancellationToken cancellationToken) =>
        await shelf.OpenAsync(await desk.ReadAsync(request, cancellationToken), request.LeadTime, cancellationToken);
}
