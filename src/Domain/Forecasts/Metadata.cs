using System.Text.Json;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>How dashboards show an indicator. Registering one also lets pipelines upload it.</summary>
public sealed record IndicatorInfo(
    string Name,
    string? Label,
    string? Icon,
    string? Unit,
    int? Order,
    bool Dynamic,
    bool LazyLoad,
    string? Active,
    bool WeightedAvg,
    string? WeightVar,
    JsonElement? ColorBreaks,
    string? NumberFormatMap,
    string? NumberFormatAggregate,
    JsonElement? Description,
    JsonElement? CountryDisasterTypes
)
{
    public bool IsListedFor(CountryCode country, Hazard hazard) => ByForecast.Has(CountryDisasterTypes, country, hazard);
}

/// <summary>How dashboards show a map layer.</summary>
public sealed record LayerInfo(
    string Name,
    string? Label,
    string? Type,
    string? Active,
    bool LeadTimeDependent,
    JsonElement? LegendColor,
    JsonElement? Description
)
{
    public bool IsListedFor(CountryCode country, Hazard hazard) => Type == "shape" || ByForecast.Has(Description, country, hazard);
}

public sealed class IndicatorRecord(string name)
{
    public string Name { get; private init; } = name;

    public IndicatorInfo Info { get; private set; } = null!;

    public void Describe(IndicatorInfo info) => Info = info;
}

public sealed class LayerRecord(string name)
{
    public string Name { get; private init; } = name;

    public LayerInfo Info { get; private set; } = null!;

    public void Describe(LayerInfo info) => Info = info;
}

file static class ByForecast
{
    /// <summary>In an object keyed by country and then by hazard.</summary>
    public static bool Has(JsonElement? entries, CountryCode country, Hazard hazard) =>
        Member(Member(entries, country.ToString()), hazard.ToString()) is { ValueKind: not JsonValueKind.Null };

    private static JsonElement? Member(JsonElement? json, string name) =>
        json is { ValueKind: JsonValueKind.Object } item && item.TryGetProperty(name, out var member) ? member : null;
}
