using System.Text.Json.Serialization;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Forecasts;

/// <summary>An event as the 2024 dashboard reads it.</summary>
public sealed record EventSummary(
    CountryCode CountryCodeISO3,
    string? EventName,
    DateOnly StartDate,
    DateOnly EndDate,
    bool ThresholdReached,
    double TriggerValue,
    int NrAffectedAreas,
    double ActionsValueSum,
    LeadTime FirstLeadTime,
    LeadTime? FirstTriggerLeadTime,
    SpecificProperties DisasterSpecificProperties
)
{
    internal static EventSummary Of(EventView view)
    {
        var (item, value) = (view.Event, view.Event.Alert.ToThreshold(view.Event.Hazard));
        var alertClass =
            item.Hazard.IsStationBased && view.Setup.ClassOf(value) is { Key: var key, Value: var found }
                ? new AlertClassReply(key, found.Label, found.Color, found.Value, found.TextColor)
                : null;
        return new EventSummary(
            item.Country,
            item.Name.Text,
            Day(item.ShownAreas.Min(area => area.FirstIssuedAt)),
            Day(item.LastConfirmedAt),
            item.Alert.Level == AlertLevel.Trigger,
            value,
            item.ShownAreas.Count(area => area.IsAffected(item.Hazard)),
            item.ShownAreas.Sum(area => area.Exposure),
            item.FirstLeadTime,
            item.FirstTriggerLeadTime,
            SpecificProperties.Of(view, alertClass)
        );
    }

    private static DateOnly Day(DateTimeOffset instant) => DateOnly.FromDateTime(instant.UtcDateTime);
}

/// <summary>An event as the 2026 dashboard reads it.</summary>
public sealed record EventReply(
    CountryCode CountryCodeISO3,
    Hazard DisasterType,
    string? EventName,
    DateTimeOffset FirstIssuedDate,
    DateTimeOffset EndDate,
    double ForecastSeverity,
    bool ForecastTrigger,
    bool UserTrigger,
    DateTimeOffset? UserTriggerDate,
    string? UserTriggerName,
    AlertLevel AlertLevel,
    LeadTime FirstLeadTime,
    LeadTime? FirstTriggerLeadTime,
    IEnumerable<AlertAreaReply> AlertAreas,
    SpecificProperties DisasterSpecificProperties
)
{
    internal static EventReply Of(EventView view)
    {
        var (item, alert) = (view.Event, view.Event.Alert);
        var raised = item.ShownAreas.MaxBy(area => area.TriggeredAt);
        return new EventReply(
            item.Country,
            item.Hazard,
            item.Name.Text,
            item.ShownAreas.Min(area => area.FirstIssuedAt),
            item.LastConfirmedAt,
            alert.Severity,
            alert.ForecastTrigger,
            alert.ManualTrigger,
            raised?.TriggeredAt,
            raised?.TriggeredBy,
            alert.Level,
            item.FirstLeadTime,
            item.FirstTriggerLeadTime,
            AlertAreaReply.AtHighestLevel(view.Areas),
            SpecificProperties.Of(view, null)
        );
    }
}

public sealed record SpecificProperties(
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] AlertClassReply? EapAlertClass,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] bool? TyphoonLandfall,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] bool? TyphoonNoLandfallYet
)
{
    internal static SpecificProperties Of(EventView view, AlertClassReply? alertClass) =>
        view.Landfall is { } landfall
            ? new(alertClass, landfall == Landfall.Expected, landfall == Landfall.TooEarlyToTell)
            : new(alertClass, null, null);
}

public sealed record AlertClassReply(
    string Key,
    string Label,
    string? Color,
    double Value,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? TextColor
);

/// <param name="Date">Midnight of the latest upload's day.</param>
/// <param name="CutoffMoment">The start of the current period.</param>
/// <param name="RunInProgress">Exposure has come, but no finishing call yet.</param>
/// <param name="Overdue">A whole period has passed without an upload, or a run has not finished two hours after its last exposure.</param>
public sealed record UploadDateReply(
    DateTimeOffset? Date,
    DateTimeOffset? Timestamp,
    DateTimeOffset? CutoffMoment,
    bool RunInProgress,
    bool Overdue
)
{
    internal static UploadDateReply Of(ForecastStanding standing) =>
        new(
            standing.LatestUploadAt?.CutTo(TimeSpan.FromDays(1)),
            standing.LatestUploadAt,
            standing.Period?.Start,
            standing.IsHalfUploaded,
            standing.IsOverdue
        );

    /// <summary>Two flags per lead time, as the strings "0" and "1".</summary>
    internal static Dictionary<string, string> TimelineFlags(ForecastStanding standing, string triggerSuffix)
    {
        var flags = new Dictionary<string, string>();
        foreach (var entry in standing.Timeline.Entries)
        {
            flags.TryAdd("date", Of(standing).Date!.Value.ToIso());
            flags[entry.LeadTime.ToString()] = entry.Alert ? "1" : "0";
            flags[$"{entry.LeadTime}-{triggerSuffix}"] = entry.Trigger ? "1" : "0";
        }

        return flags;
    }
}

/// <summary>With the fields of both dialects.</summary>
public sealed record ActivationReply(
    CountryCode CountryCodeISO3,
    Hazard DisasterType,
    string EventName,
    PlaceCode PlaceCode,
    string? Name,
    bool Closed,
    DateTimeOffset? EndDate,
    string ExposureIndicator,
    double ExposureValue,
    Guid DatabaseId,
    DateTimeOffset StartDate,
    bool Stopped,
    DateTimeOffset? StopDate,
    string AlertClass,
    DateTimeOffset FirstIssuedDate,
    AlertLevel AlertLevel,
    bool UserTrigger,
    DateTimeOffset? UserTriggerDate
)
{
    internal static ActivationReply Of(Activation row)
    {
        var (setup, area, level) = (row.Setup, row.Area, row.Area.Alert.Level);
        var alertClass =
            level == AlertLevel.Trigger
                ? "Trigger/alert"
                : (
                    setup.Hazard.NamedZeroIsWarning ? AlertLevel.Warning
                    : level == AlertLevel.Warning ? AlertLevel.WarningMedium
                    : level
                ).Label();
        return new ActivationReply(
            setup.Country.Code,
            setup.Hazard,
            row.EventName.Text ?? "no name",
            area.PlaceCode,
            row.AreaName,
            area.IsClosed,
            area.IsClosed ? area.LastConfirmedAt : null,
            setup.MainIndicator,
            area.Exposure,
            area.Id,
            area.FirstIssuedAt,
            area.IsStopped,
            area.IsStopped ? area.StopToggledAt : null,
            alertClass,
            area.FirstIssuedAt,
            level,
            area.Alert.ManualTrigger,
            area.TriggeredAt
        );
    }
}
