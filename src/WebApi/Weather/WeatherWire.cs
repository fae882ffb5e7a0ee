using System.Text.Json.Serialization;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Weather;
using FloodPlatform.WebApi.Alerts;

namespace FloodPlatform.WebApi.Weather;

/// <param name="Bbox">West, south, east, north: unlike the parameter.</param>
/// <param name="Geometry">A MultiPolygon; null only if neither DWD nor our own boundaries have the cell.</param>
/// <param name="Properties">EVENT is a list of names. The others are text, from the most severe warning.</param>
public sealed record DistrictFeature(
    string Type,
    string Id,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] double[]? Bbox,
    Shape? Geometry,
    Dictionary<string, object> Properties
)
{
    internal static DistrictFeature Of(DistrictWarnings district)
    {
        var (info, outlined) = (district.Leading, district.Outlined);
        var properties = new Dictionary<string, object>
        {
            ["EVENT"] = district.Events,
            ["AREADESC"] = info.AreaDescription ?? "",
            ["HEADLINE"] = info.Headline ?? "",
            ["DESCRIPTION"] = info.Description ?? "",
            ["SEVERITY"] = info.Severity.ToString(),
            ["WARNCELLID"] = district.Property("cell")!,
            ["SOURCE"] = Credits.Dwd,
            ["EC_LICENSE"] = district.Property("EC_LICENSE") ?? "© GeoBasis-DE / BKG (Daten modifiziert)",
        };
        foreach (var name in (string[])["URGENCY", "SENT", "ONSET", "EXPIRES", "PARAMETERNAME", "PARAMETERVALUE"])
        {
            properties[name] = district.Property(name) ?? "";
        }

        return new DistrictFeature(
            "Feature",
            district.Property("id") ?? district.Property("cell")!,
            outlined?.Box is { } box ? [box.MinX, box.MinY, box.MaxX, box.MaxY] : null,
            outlined?.Shape!.ToMultiPolygon(),
            properties
        );
    }
}

/// <param name="Stale">The last poll failed or is long ago, so there may be warnings that are not here.</param>
public sealed record NowcastReply(
    IEnumerable<AlertReply> Items,
    string? NextCursor,
    string Attribution,
    DateTimeOffset? FetchedAt,
    bool Stale
);

/// <param name="Stale">It could not be renewed in time; this is the last good one.</param>
public sealed record VillageReply(
    VillageCode Adm4,
    VillagePlace? Place,
    IReadOnlyList<WeatherStep> Steps,
    IReadOnlyDictionary<string, string> Units,
    string Attribution,
    DateTimeOffset FetchedAt,
    bool Stale
)
{
    private static readonly Dictionary<string, string> AllUnits = new()
    {
        ["temperature"] = "°C",
        ["humidity"] = "%",
        ["cloudCover"] = "%",
        ["precipitation"] = "mm",
        ["windSpeed"] = "km/h",
        ["windDirection"] = "degrees",
        ["visibility"] = "m",
    };

    internal static VillageReply Of(VillageWeatherView view) =>
        new(view.Code, view.Weather.Place, view.Weather.Steps, AllUnits, Credits.Bmkg, view.FetchedAt, view.IsStale);
}

/// <example>{"kind": "cap-feed", "url": "https://alerts.vdl.example/feed.atom", "intervalSeconds": 60, "enabled": false}</example>
/// <param name="Kind">dwd-wfs, dwd-cap, bmkg-nowcast, bmkg-forecast or cap-feed.</param>
/// <param name="Url">The agency's own if absent.</param>
/// <param name="IntervalSeconds">Between polls; for bmkg-forecast, how long a village's forecast is kept.</param>
public sealed record SourceBody(string? Kind, string? Url, int? IntervalSeconds, bool? Enabled)
{
    internal SetUpSource ToCommand(string name) =>
        Fields.Read(read => new SetUpSource(
            name,
            read.Choice<SourceKind>(Kind ?? "?") ?? default,
            Url,
            IntervalSeconds,
            read.Given(Enabled)
        ));
}
