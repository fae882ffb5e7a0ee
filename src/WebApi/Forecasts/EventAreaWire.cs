using System.Text.Json;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Forecasts;

/// <summary>An alerting area as the 2024 dashboard reads it.</summary>
/// <param name="DisplayName">Who stopped or resumed it last.</param>
public sealed record TriggeredAreaReply(
    PlaceCode PlaceCode,
    string? Name,
    string? NameParent,
    int AdminLevel,
    string? EventName,
    Guid? EventPlaceCodeId,
    double ActionsValue,
    double? TriggerValue,
    DateTimeOffset? StartDate,
    bool Stopped,
    DateTimeOffset? StoppedDate,
    string? DisplayName,
    IEnumerable<EarlyActionReply> EapActions
)
{
    internal static IEnumerable<TriggeredAreaReply> Affected(IEnumerable<EventAreaView> areas, Hazard hazard) =>
        areas
            .Where(view => view.Exposure > 0 || view.Alert.ToThreshold(hazard) > 0)
            .Select(view => new TriggeredAreaReply(
                view.Area.PlaceCode,
                view.Area.Name,
                view.ParentName,
                view.Area.Level!.Value,
                view.EventName.Text,
                view.IsEventLevel ? view.EventArea!.Id : null,
                view.Exposure,
                view.IsEventLevel ? view.Alert.ToThreshold(hazard) : null,
                view.EventArea?.FirstIssuedAt,
                view.EventArea?.IsStopped ?? false,
                view.EventArea?.StopToggledAt,
                view.EventArea?.StopToggledBy,
                EarlyActionReply.Of(view)
            ));
}

/// <summary>An alerting area as the 2026 dashboard reads it.</summary>
public sealed record AlertAreaReply(
    PlaceCode PlaceCode,
    string? Name,
    string? NameParent,
    int AdminLevel,
    string? EventName,
    Guid? EventPlaceCodeId,
    double MainExposureValue,
    double? ForecastSeverity,
    bool ForecastTrigger,
    bool UserTrigger,
    DateTimeOffset? UserTriggerDate,
    string? UserTriggerName,
    DateTimeOffset? FirstIssuedDate,
    AlertLevel AlertLevel,
    IEnumerable<EarlyActionReply> EapActions
)
{
    internal static IEnumerable<AlertAreaReply> AtHighestLevel(IEnumerable<EventAreaView> areas) =>
        areas
            .GroupBy(view => view.EventName)
            .SelectMany(sameEvent => sameEvent.GroupBy(view => view.Alert.Level).MaxBy(level => level.Key)!)
            .OrderByDescending(view => view.Alert.Level)
            .ThenByDescending(view => view.Exposure)
            .Select(view => new AlertAreaReply(
                view.Area.PlaceCode,
                view.Area.Name,
                view.ParentName,
                view.Area.Level!.Value,
                view.EventName.Text,
                view.IsEventLevel ? view.EventArea!.Id : null,
                view.Exposure,
                view.IsEventLevel ? view.Alert.Severity : null,
                view.Alert.ForecastTrigger,
                view.Alert.ManualTrigger,
                view.EventArea?.TriggeredAt,
                view.EventArea?.TriggeredBy,
                view.EventArea?.FirstIssuedAt,
                view.Alert.Level,
                EarlyActionReply.Of(view)
            ));
}

/// <param name="Aof">The area of focus.</param>
public sealed record EarlyActionReply(
    string Action,
    string Label,
    AreaOfFocus Aof,
    string AofLabel,
    Hazard DisasterType,
    JsonElement? Month,
    PlaceCode PlaceCode,
    bool Checked
)
{
    internal static IEnumerable<EarlyActionReply> Of(EventAreaView view) =>
        view.Actions.Select(action => new EarlyActionReply(
            action.Action,
            action.Label,
            action.AreaOfFocus,
            action.AreaOfFocus.Label,
            action.Hazard,
            action.Month,
            view.Area.PlaceCode,
            view.EventArea!.HasDone(action)
        ));
}
