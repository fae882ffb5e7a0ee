using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using FloodPlatform.Application.Floods;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.WebApi.Floods;

public sealed record Envelope<T>(int StatusCode, T Result);

internal static class Envelope
{
    public static Envelope<T> Of<T>(T result) => new(200, result);

    /// <summary>Clients join on ids by strict equality, and expect strings.</summary>
    public static string Digits(long number) => number.ToString(CultureInfo.InvariantCulture);
}

public sealed record FloodProperties(
    [property: JsonPropertyName("area_id")] string AreaId,
    [property: JsonPropertyName("geom_id")] PlaceCode GeomId,
    [property: JsonPropertyName("area_name")] string? AreaName,
    [property: JsonPropertyName("parent_name")] string? ParentName,
    [property: JsonPropertyName("city_name")] string? CityName,
    JsonElement? Attributes,
    int? State,
    [property: JsonPropertyName("last_updated")] DateTimeOffset? LastUpdated
)
{
    private static readonly ConditionalWeakTable<Area, Tuple<CurrentFlood?, EncodedJson>> Encoded = [];

    /// <summary>A write changes one area of thousands, so each keeps its properties as they were last written.</summary>
    internal static EncodedJson Encode(ObservedArea observed, Atlas atlas)
    {
        if (!Encoded.TryGetValue(observed.Area, out var known) || known.Item1 != observed.Flood)
        {
            Encoded.AddOrUpdate(
                observed.Area,
                known = new(observed.Flood, new EncodedJson(JsonSerializer.SerializeToUtf8Bytes(Of(observed, atlas), WireJson.Options)))
            );
        }

        return known.Item2;
    }

    private static FloodProperties Of(ObservedArea observed, Atlas atlas)
    {
        var (area, flood) = observed;
        return new FloodProperties(
            Envelope.Digits(area.Id),
            area.PlaceCode,
            area.Name,
            atlas.ParentName(area),
            area.CityName,
            area.Attributes is null ? null : JsonElement.Parse(area.Attributes),
            (int?)flood?.State,
            flood?.ReportedAt
        );
    }
}

public sealed record StateRow(
    [property: JsonPropertyName("area_id")] string AreaId,
    int State,
    [property: JsonPropertyName("last_updated")] DateTimeOffset LastUpdated
)
{
    internal static StateRow Of(ObservedArea area) => new(Envelope.Digits(area.Area.Id), (int)area.Flood!.State, area.Flood.ReportedAt);
}

/// <summary>An answer of /floods/states, as it is.</summary>
/// <example>{"result": [{"area_id": "5", "state": 2, "last_updated": "2021-02-20T06:00:00.000Z"}]}</example>
public sealed record StatesBody(IReadOnlyList<StateItem?>? Result)
{
    internal ImportFloodStates ToCommand() =>
        Fields.Read(read => new ImportFloodStates(
            read.Each(Result, item => new CarriedState(
                read.Given(item.AreaId, "area_id"),
                (FloodState)read.Given(item.State),
                read.Given(item.LastUpdated, "last_updated")
            ))
        ));
}

public sealed record StateItem(
    [property: JsonPropertyName("area_id")] long? AreaId,
    int? State,
    [property: JsonPropertyName("last_updated")] DateTimeOffset? LastUpdated
);

public sealed record ArchiveRow(
    [property: JsonPropertyName("area_id")] string AreaId,
    [property: JsonPropertyName("last_updated")] DateTimeOffset LastUpdated,
    [property: JsonPropertyName("max_state")] int MaxState
)
{
    internal static ArchiveRow Of(FloodSpell peak) => new(Envelope.Digits(peak.AreaId), peak.From, (int)peak.State);
}

public sealed record TimeseriesRow(DateTimeOffset Ts, string Count);

public sealed record StateReply(long LocalAreaId, int? State, bool Updated = true);

public sealed record CityProperties(string Code, string Name);

public sealed record CityBounds(bool PointInCity, string CityName);

public sealed record GaugeProperties(long Pkey, string Gaugeid, string Gaugenameid, IReadOnlyList<GaugeObservation> Observations)
{
    internal static GaugeProperties Of(GaugeView view) =>
        new(
            view.Gauge.Id,
            view.Gauge.Code,
            view.Gauge.Name,
            [
                .. view.Readings.Select(reading => new GaugeObservation(
                    reading.MeasuredAt,
                    reading.Depth,
                    reading.WarningLevel,
                    reading.WarningName
                )),
            ]
        );
}

/// <param name="F1">Time.</param>
/// <param name="F2">Depth in centimetres.</param>
/// <param name="F3">Warning level.</param>
/// <param name="F4">Warning name.</param>
public sealed record GaugeObservation(DateTimeOffset F1, double F2, int? F3, string? F4);

/// <example>
/// {"readings": [{"region": "VD-PT", "gaugeId": "PT-1", "name": "Old Ferry", "lat": 10.42, "lon": -29.3,
///  "measuredAt": "2031-03-09T06:00:00Z", "depth": 142, "warningLevel": 2, "warningName": "Alert"}]}
/// </example>
public sealed record GaugeReadingsBody(IReadOnlyList<GaugeReadingBody?>? Readings)
{
    internal RecordGaugeReadings ToCommand() =>
        Fields.Read(read => new RecordGaugeReadings(
            read.Each(Readings, item => new NewReading(
                read.Text(item.Region),
                read.Text(item.GaugeId),
                item.Name,
                read.Given(item.Lon),
                read.Given(item.Lat),
                read.Given(item.MeasuredAt),
                read.Given(item.Depth),
                item.WarningLevel,
                item.WarningName
            ))
        ));
}

/// <param name="Depth">In centimetres.</param>
public sealed record GaugeReadingBody(
    string? Region,
    string? GaugeId,
    string? Name,
    double? Lat,
    double? Lon,
    DateTimeOffset? MeasuredAt,
    double? Depth,
    int? WarningLevel,
    string? WarningName
);
