using FloodPlatform.Application.Forecasts;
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
public sealed record DisasterTypeItem(
    string? DisasterType,
    string? Label,
    string? MainExposureIndicator,
    string? ActionsUnit,
    bool? ShowOnlyTriggeredAreas,
    bool? EnableSetWarningToTrigger
);

/// <summary>Only the fields that are sent change. A type's period and unit of lead time are fixed.</summary>
/// <example>{"disasterTypes": [{"disasterType": "floods", "label": "River flood", "enableSetWarningToTrigger": true}]}</example>
public sealed record DisasterTypesBody(IReadOnlyList<DisasterTypeItem?>? DisasterTypes)
{
    internal AdjustHazards ToCommand() =>
        Fields.Read(read => new AdjustHazards(
            read.Each(DisasterTypes, item => new HazardAdjustment(
                read.Value<Hazard>(item.DisasterType),
                item.Label,
                item.MainExposureIndicator ?? item.ActionsUnit,
                item.ShowOnlyTriggeredAreas,
                item.EnableSetWarningToTrigger
            ))
        ));
}
