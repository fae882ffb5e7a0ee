using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Forecasts;

/// <example>
/// {"indicators": [{"name": "crops_lost", "label": "Crops lost", "unit": "ha", "dynamic": true, "active": "no", "numberFormatMap": "decimal0",
///  "countryDisasterTypes": {"VDL": {"floods": ["map", "aggregate"]}}}]}
/// </example>
public sealed record IndicatorsBody(IReadOnlyList<IndicatorInfo?>? Indicators);

/// <example>{"layers": [{"name": "glofas_stations", "label": "Stations", "type": "point", "active": "yes", "description": {"VDL": {"floods": "River stations"}}}]}</example>
public sealed record LayersBody(IReadOnlyList<LayerInfo?>? Layers);

/// <param name="ActionsUnit">The older name of mainExposureIndicator.</param>
public sealed record DisasterTypeItem(string? DisasterType, string? Label, string? MainExposureIndicator, string? ActionsUnit, bool? ShowOnlyTriggeredAreas, bool? EnableSetWarningToTrigger);

/// <summary>Only the fields that are sent change. A type's period and unit of lead time are fixed.</summary>
/// <example>{"disasterTypes": [{"disasterType": "floods", "label": "River flood", "enableSetWarningToTrigger": true}]}</example>
public sealed record DisasterTypesBody(IReadOnlyList<DisasterTypeItem?>? DisasterTypes)
{
    internal AdjustHazards ToCommand() => Fields.Read(read => new AdjustHazards(read.Each(DisasterTypes, item => new HazardAdjustment(
        read.Value<Hazard>(item.DisasterType), item.Label, item.MainExposureIndicator ?? item.ActionsUnit, item.ShowOnlyTriggeredAreas, item.EnableSetWarningToTrigger))));
}

[Tags("Metadata")]
[Route("api")]
public sealed class MetadataController : ApiController
{
    /// <summary>List the indicators that a dashboard shows</summary>
    [HttpGet("metadata/indicators/{country}/{hazard}"), CachedRead(DataKinds.Reference)]
    public async Task<IReadOnlyList<IndicatorInfo>> ListIndicators(CountryCode country, Hazard hazard) => (await Send(new GetMetadata(country, hazard))).Indicators;

    /// <summary>List the map layers that a dashboard shows</summary>
    [HttpGet("metadata/layers/{country}/{hazard}"), CachedRead(DataKinds.Reference)]
    public async Task<IReadOnlyList<LayerInfo>> ListLayers(CountryCode country, Hazard hazard) => (await Send(new GetMetadata(country, hazard))).Layers;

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
