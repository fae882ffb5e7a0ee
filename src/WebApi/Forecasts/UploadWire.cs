using System.Text.Json.Serialization;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.WebApi.Areas;

namespace FloodPlatform.WebApi.Forecasts;

/// <example>
/// {"countryCodeISO3": "VDL", "disasterType": "floods", "adminLevel": 2, "leadTime": "3-day", "dynamicIndicator": "alert_threshold",
///  "eventName": "Tamsa at Old Ferry", "exposurePlaceCodes": [{"placeCode": "VD0202", "amount": 1}, {"placeCode": "VD0203", "amount": 0}]}
/// </example>
/// <param name="Date">Places the upload in a period; its arrival does if absent.</param>
public sealed record ExposureBody(
    string? CountryCodeISO3,
    string? DisasterType,
    int? AdminLevel,
    string? LeadTime,
    string? DynamicIndicator,
    string? EventName,
    IReadOnlyList<PlaceAmount?>? ExposurePlaceCodes,
    string? Date
)
{
    internal UploadExposure ToCommand() =>
        Fields.Read(read => new UploadExposure(
            read.Value<CountryCode>(CountryCodeISO3),
            read.Value<Hazard>(DisasterType),
            read.Given(AdminLevel),
            read.Text(DynamicIndicator),
            read.Value<EventName>(EventName ?? ""),
            read.Value<LeadTime>(LeadTime),
            read.Each(ExposurePlaceCodes, item => item.Read(read)),
            read.Time(Date)
        ));
}

/// <param name="Triggered">A warning or a trigger, despite its name.</param>
/// <param name="ThresholdReached">A trigger; the same as triggered if absent.</param>
public sealed record TriggerItem(string? LeadTime, bool? Triggered, bool? ThresholdReached);

/// <example>
/// {"countryCodeISO3": "VDL", "disasterType": "floods", "eventName": "Tamsa at Old Ferry", "triggersPerLeadTime": [
///  {"leadTime": "2-day", "triggered": true, "thresholdReached": false}, {"leadTime": "3-day", "triggered": true, "thresholdReached": true}]}
/// </example>
public sealed record TriggersBody(
    string? CountryCodeISO3,
    string? DisasterType,
    string? EventName,
    IReadOnlyList<TriggerItem?>? TriggersPerLeadTime,
    string? Date
)
{
    internal UploadTimeline ToCommand() =>
        Fields.Read(read => new UploadTimeline(
            read.Value<CountryCode>(CountryCodeISO3),
            read.Value<Hazard>(DisasterType),
            read.Value<EventName>(EventName ?? ""),
            read.Each(TriggersPerLeadTime, item => new TimelineEntry(
                read.Value<LeadTime>(item.LeadTime),
                read.Given(item.Triggered),
                item.ThresholdReached ?? true
            )),
            read.Time(Date)
        ));
}

/// <param name="ForecastTrigger">The same as forecastAlert if absent.</param>
public sealed record AlertItem(string? LeadTime, bool? ForecastAlert, bool? ForecastTrigger)
{
    internal TimelineEntry Read(Fields read) => new(read.Value<LeadTime>(LeadTime), read.Given(ForecastAlert), ForecastTrigger ?? true);
}

/// <example>
/// {"countryCodeISO3": "VDL", "disasterType": "floods", "eventName": "Tamsa at Old Ferry",
///  "alertsPerLeadTime": [{"leadTime": "3-day", "forecastAlert": true, "forecastTrigger": true}]}
/// </example>
public sealed record AlertsBody(
    string? CountryCodeISO3,
    string? DisasterType,
    string? EventName,
    IReadOnlyList<AlertItem?>? AlertsPerLeadTime,
    string? Date
)
{
    internal UploadTimeline ToCommand() =>
        Fields.Read(read => new UploadTimeline(
            read.Value<CountryCode>(CountryCodeISO3),
            read.Value<Hazard>(DisasterType),
            read.Value<EventName>(EventName ?? ""),
            read.Each(AlertsPerLeadTime, item => item.Read(read)),
            read.Time(Date)
        ));
}

/// <example>{"countryCodeISO3": "VDL", "disasterType": "floods"}</example>
public sealed record FinishBody(string? CountryCodeISO3, string? DisasterType, string? Date)
{
    /// <summary>The date selects nothing here, so one that cannot be read is no reason to lose the run.</summary>
    internal FinishRun ToCommand(Announce announce) =>
        Fields.Read(read => new FinishRun(
            read.Value<CountryCode>(CountryCodeISO3),
            read.Value<Hazard>(DisasterType),
            announce,
            WireTime.Parse(Date ?? "")
        ));

    internal NotifyNow ToNotification(Announce announce) =>
        Fields.Read(read => new NotifyNow(read.Value<CountryCode>(CountryCodeISO3), read.Value<Hazard>(DisasterType), announce));
}

/// <summary>Either flag makes the call a dry run, which still derives and closes events.</summary>
public sealed class DryRunFlags
{
    [FromQuery(Name = "isApiTest")]
    public string? IsApiTest { get; init; }

    [FromQuery(Name = "noNotifications")]
    public string? NoNotifications { get; init; }

    internal Announce Or(Announce announce) =>
        Fields.Read(read => IsSet(read, IsApiTest, "isApiTest") | IsSet(read, NoNotifications, "noNotifications"))
            ? Announce.DryRun
            : announce;

    private static bool IsSet(Fields read, string? flag, string name) =>
        flag is null or "false" or "true" ? flag == "true" : read.Fault<bool>(name, "must be true or false");
}

/// <summary>Each part holds an <c>email</c> if there is one to send.</summary>
public sealed record DryRunReply(
    IReadOnlyDictionary<string, string> ActiveEvents,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyDictionary<string, string>? FinishedEvents,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<string>? Warnings
)
{
    internal static DryRunReply Of(Announcement announcement) =>
        new(
            Part(announcement.Active?.Html) ?? [],
            Part(announcement.Ended?.Html),
            announcement.Warnings.Count > 0 ? announcement.Warnings : null
        );

    private static Dictionary<string, string>? Part(string? html) => html is null ? null : new() { ["email"] = html };
}
