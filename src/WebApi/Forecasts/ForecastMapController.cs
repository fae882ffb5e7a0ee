using System.Text.Json.Serialization;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.OpenApi;

namespace FloodPlatform.WebApi.Forecasts;

/// <summary>Besides these, the hazard's main indicator under its own name.</summary>
public sealed record MapProperties(
    string PlaceCode,
    string? Name,
    int AdminLevel,
    CountryCode CountryCodeISO3,
    PlaceCode? PlaceCodeParent,
    string? NameParent,
    string? EventName,
    LeadTime? LeadTime,
    DateTimeOffset? Date,
    AlertLevel AlertLevel,
    double ForecastSeverity,
    bool ForecastTrigger,
    bool UserTrigger
)
{
    [JsonExtensionData]
    public Dictionary<string, object?> Exposure { get; init; } = [];

    internal static MapProperties Of(MapEntry entry, ForecastMap map) =>
        new(
            entry.PlaceCode,
            entry.Name,
            map.View.Level,
            map.View.Country,
            entry.ParentCode,
            entry.ParentName,
            entry.Upload?.EventName.Text,
            entry.Upload?.LeadTime,
            entry.Upload?.UploadedAt,
            entry.Alert.Level,
            entry.Alert.Severity,
            entry.Alert.ForecastTrigger,
            entry.Alert.ManualTrigger
        )
        {
            Exposure = { [map.MainIndicator] = entry.Exposure },
        };
}

[Tags("Forecast maps")]
[Route("api"), CachedRead(DataKinds.Forecasts | DataKinds.Reference)]
public sealed class ForecastMapController : ApiController
{
    /// <summary>Get the forecast's areas as GeoJSON</summary>
    [HttpGet("admin-areas/{country}/{hazard}/{level}")]
    [ProducesResponseType<GeoFeatures<MapProperties>>(200)]
    public async Task<IActionResult> GetMap(
        CountryCode country,
        Hazard hazard,
        int level,
        EventName? eventName,
        LeadTime? leadTime,
        PlaceCode? placeCodeParent
    )
    {
        var map = await Send(
            new GetForecastMap(new MapView(country, hazard, level, new EventFilter(eventName ?? default, leadTime), placeCodeParent))
        );
        return GeoJson(map.Entries.Select(entry => new Feature(entry.Shape, MapProperties.Of(entry, map))));
    }

    /// <summary>Get the static and forecast values of each area on the map</summary>
    [HttpGet("admin-areas/aggregates/{country}/{hazard}/{level}")]
    public Task<IReadOnlyList<AggregateRow>> GetAggregates(
        CountryCode country,
        Hazard hazard,
        int level,
        EventName? eventName,
        LeadTime? leadTime,
        PlaceCode? placeCodeParent
    ) => Send(new GetAggregates(new MapView(country, hazard, level, new EventFilter(eventName ?? default, leadTime), placeCodeParent)));

    /// <summary>Get one forecast indicator by area</summary>
    [HttpGet("admin-area-dynamic-data/{country}/{level}/{indicator}/{hazard}")]
    public Task<IReadOnlyList<PlaceValue>> GetLayer(
        CountryCode country,
        int level,
        string indicator,
        Hazard hazard,
        EventName? eventName,
        LeadTime? leadTime
    ) => Send(new GetLayer(new MapView(country, hazard, level, new EventFilter(eventName ?? default, leadTime)), indicator));

    /// <summary>Get the storm tracks as GeoJSON points, in time order</summary>
    [HttpGet("typhoon-track/{country}")]
    [ProducesResponseType<GeoFeatures<TrackProperties>>(200)]
    public async Task<IActionResult> GetTracks(CountryCode country, EventName? eventName) =>
        GeoJson(TrackProperties.Of(await Send(new GetTracks(country, new EventFilter(eventName ?? default)))));

    /// <summary>Get one area's value as a bare number</summary>
    [HttpGet("admin-area-dynamic-data/single/{indicator}/{placeCode}/{leadTime}/{eventName}")]
    public Task<double> GetSingle(string indicator, PlaceCode placeCode, LeadTime leadTime, EventName eventName) =>
        Send(new GetSingleValue(indicator, placeCode, leadTime, eventName));
}
