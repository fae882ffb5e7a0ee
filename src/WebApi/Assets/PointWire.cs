using System.Globalization;
using System.Text.Json;
using FloodPlatform.Application.Assets;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Assets;

/// <param name="Fid">Text or a number.</param>
/// <param name="Value">Any scalar, or null. It is kept as text.</param>
public sealed record PointValueItem(JsonElement? Fid, JsonElement? Value)
{
    /// <summary>As JavaScript prints it, which is what dashboards compare with: 412.0 is "412".</summary>
    internal static string? Scalar(Fields read, JsonElement? json, string name) =>
        json?.ValueKind switch
        {
            null or JsonValueKind.Null => null,
            JsonValueKind.String => json.Value.GetString(),
            JsonValueKind.True or JsonValueKind.False => json.Value.GetRawText(),
            JsonValueKind.Number when json.Value.TryGetInt64(out var whole) => whole.ToString(CultureInfo.InvariantCulture),
            JsonValueKind.Number when json.Value.TryGetDouble(out var number) && double.IsFinite(number) => number.ToString(
                CultureInfo.InvariantCulture
            ),
            _ => read.Fault<string>(name, "must be text, a finite number, true or false") ?? "",
        };

    internal (string Fid, string? Text) Read(Fields read) =>
        (read.Text(Scalar(read, Fid, "fid"), "fid").Trim(), Scalar(read, Value, "value"));
}

public record PointBatchBody(string? PointDataCategory, string? Key, string? LeadTime, IReadOnlyList<PointValueItem?>? DynamicPointData)
{
    internal PointBatch Read(Fields read) =>
        new(
            read.Value<PointCategory>(PointDataCategory),
            read.Text(Key),
            read.Optional<LeadTime>(LeadTime),
            read.Each(DynamicPointData, item => item.Read(read))
        );
}

/// <example>
/// {"countryCodeISO3": "VDL", "disasterType": "floods", "pointDataCategory": "glofas_stations", "key": "forecastLevel",
///  "leadTime": "3-day", "dynamicPointData": [{"fid": "Tamsa at Old Ferry", "value": 612}]}
/// </example>
/// <param name="CountryCodeISO3">If absent, each id is looked for in your countries.</param>
public sealed record PointValuesBody(
    string? CountryCodeISO3,
    string? DisasterType,
    string? PointDataCategory,
    string? Key,
    string? LeadTime,
    IReadOnlyList<PointValueItem?>? DynamicPointData,
    string? Date
) : PointBatchBody(PointDataCategory, Key, LeadTime, DynamicPointData)
{
    internal IRequest<Receipt> ToCommand() =>
        Fields.Read<IRequest<Receipt>>(read =>
            read.Optional<CountryCode>(CountryCodeISO3) is { } country
                ? new UploadPointValues(country, read.Value<Hazard>(DisasterType), Read(read), read.Time(Date))
                : new UploadPointValuesAnywhere(read.Value<Hazard>(DisasterType), Read(read), read.Time(Date))
        );
}

internal static class PointProperties
{
    public static Dictionary<string, object?> Of(PointView view)
    {
        var properties = view.Point.Properties.ToDictionary(column => column.Key, object? (column) => column.Value);
        (properties["pointDataId"], properties["dynamicData"]) = (view.Point.Id, view.Values);
        if (view.Point.Category == PointCategory.CommunityNotifications)
        {
            properties["dismissed"] = view.Point.IsDismissed;
        }

        return properties;
    }
}
