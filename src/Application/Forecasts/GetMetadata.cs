using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

public sealed record ForecastMetadata(IReadOnlyList<IndicatorInfo> Indicators, IReadOnlyList<LayerInfo> Layers);

[AnyUser]
public sealed record GetMetadata(CountryCode Country, Hazard Hazard) : IQuery<ForecastMetadata>, IInForecast;

internal sealed class GetMetadataHandler(IDatabase database, AtlasReader atlasReader) : IRequestHandler<GetMetadata, ForecastMetadata>
{
    public async Task<ForecastMetadata> Handle(GetMetadata request, CancellationToken cancellationToken)
    {
        (await atlasReader.GetAsync(cancellationToken)).Setup(request.Country, request.Hazard);
        var indicators = await database.IndicatorRecords.Select(record => record.Info).ToListAsync(cancellationToken);
        var layers = await database.LayerRecords.Select(record => record.Info).ToListAsync(cancellationToken);
        return new ForecastMetadata(
            [
                .. indicators
                    .Where(info => info.IsListedFor(request.Country, request.Hazard))
                    .OrderBy(info => info.Order)
                    .ThenBy(info => info.Name, StringComparer.Ordinal),
            ],
            [.. layers.Where(info => info.IsListedFor(request.Country, request.Hazard)).OrderBy(info => info.Name, StringComparer.Ordinal)]
        );
    }
}
