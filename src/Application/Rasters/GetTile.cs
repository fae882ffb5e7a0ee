using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.Application.Rasters;

[Public]
public sealed record GetTile(CountryCode Country, Hazard Hazard, LeadTime LeadTime, Tile Tile) : IQuery<byte[]>;

internal sealed class GetTileHandler(ForecastDesk desk, RasterShelf shelf, IRasterReader reader, Caller caller)
    : IRequestHandler<GetTile, byte[]>
{
    public async Task<byte[]> Handle(GetTile request, CancellationToken cancellationToken)
    {
        var file = await desk.ReadAsync(request.Country, request.Hazard, cancellationToken);
        caller.DemandMaySee(file.Setup);
        await using var raster = await shelf.OpenAsync(file, request.LeadTime, cancellationToken);
        return reader.Draw(raster, request.Tile, cancellationToken);
    }
}
