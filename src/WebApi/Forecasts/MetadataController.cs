using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Forecasts;

[Tags("Metadata")]
[Route("api")]
public sealed class MetadataController : ApiController
{
    /// <summary>List the indicators that a dashboard shows</summary>
    [HttpGet("metadata/indicators/{country}/{hazard}"), CachedRead(DataKinds.Reference)]
    public async Task<IReadOnlyList<IndicatorInfo>> ListIndicators(CountryCode country, Hazard hazard) =>
        (await Send(new GetMetadata(country, hazard))).Indicators;

    /// <summary>List the map layers that a dashboard shows</summary>
    [HttpGet("metadata/layers/{country}/{hazard}"), CachedRead(DataKinds.Reference)]
    public async Task<IReadOnlyList<LayerInfo>> ListLayers(CountryCode country, Hazard hazard) =>
        (await Send(new GetMetadata(country, hazard))).Layers;

    /// <summary>Create or change indicators, which pipelines may then upload</summary>
    [HttpPost("metadata/indicators"), Sends<SetUpMetadata>]
    [ProducesResponseType<IReadOnlyList<IndicatorInfo>>(201)]
    public async Task<IActionResult> SetUpIndicators(IndicatorsBody body)
    {
        await Send(Fields.Read(read => new SetUpMetadata(read.Each(body.Indicators, info => info), [])));
        return Created201(body.Indicators!);
    }

    /// <summary>Create or change map layers</summary>
    [HttpPost("metadata/layers"), Sends<SetUpMetadata>]
    [ProducesResponseType<IReadOnlyList<LayerInfo>>(201)]
    public async Task<IActionResult> SetUpLayers(LayersBody body)
    {
        await Send(Fields.Read(read => new SetUpMetadata([], read.Each(body.Layers, info => info))));
        return Created201(body.Layers!);
    }

    /// <summary>Change disaster types' labels, main indicators and switches</summary>
    [HttpPost("disaster-type"), Sends<AdjustHazards>]
    [ProducesResponseType(201)]
    public Task<IActionResult> AdjustDisasterTypes(DisasterTypesBody body) => SendAndCreate(body.ToCommand());
}
