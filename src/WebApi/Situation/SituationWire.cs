using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Situation;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;
using FloodPlatform.WebApi.Alerts;
using FloodPlatform.WebApi.Areas;
using FloodPlatform.WebApi.Forecasts;
using FloodPlatform.WebApi.Weather;

namespace FloodPlatform.WebApi.Situation;

/// <param name="Areas">Those that the place lies in, largest first.</param>
/// <param name="Observed">The flooded ones among them and, for an area, within it; deepest water first.</param>
/// <param name="Alerts">Official warnings, then the alerts issued here.</param>
/// <param name="Weather">Null without a village code, and until its forecast has been fetched.</param>
public sealed record SituationReply(
    IEnumerable<AreaReply> Areas,
    IEnumerable<ObservationReply> Observed,
    IEnumerable<OpenEventReply> Forecasts,
    IEnumerable<AlertReply> Alerts,
    VillageReply? Weather,
    IReadOnlyList<Freshness> Freshness
)
{
    internal static SituationReply Of(PlaceSituation situation, string? language) =>
        new(
            situation.Areas.Select(AreaReply.Of),
            situation.Observed.Select(item => new ObservationReply(
                item.Area.Id,
                item.Area.PlaceCode,
                item.Area.Name,
                (int)item.Flood!.State,
                item.Flood.ReportedAt
            )),
            situation.Forecasts.Select(item => OpenEventReply.Of(item, withActions: false)),
            situation.Alerts.Select(item => AlertReply.Of(item, language)),
            situation.Weather is null ? null : VillageReply.Of(situation.Weather),
            situation.Freshness
        );
}

public sealed record ObservationReply(long AreaId, PlaceCode PlaceCode, string? Name, int State, DateTimeOffset ReportedAt);

/// <param name="Label">What people are shown in place of the name.</param>
/// <param name="Level">The highest of the areas listed.</param>
/// <param name="Onset">When its lead time is up.</param>
public sealed record OpenEventReply(
    Guid Id,
    CountryCode Country,
    Hazard Hazard,
    string? EventName,
    string Label,
    AlertLevel Level,
    LeadTime LeadTime,
    DateTimeOffset Onset,
    LeadTime? TriggerLeadTime,
    DateTimeOffset? TriggerOnset,
    DateTimeOffset ForecastAt,
    string ExposureIndicator,
    string Exposure,
    IEnumerable<OpenAreaReply> Areas
)
{
    internal static OpenEventReply Of(OpenEvent open, bool withActions)
    {
        var (item, words, level) = (
            open.Event,
            new LocalWording(open.Setup),
            open.Areas.Select(area => area.Alert.Level).DefaultIfEmpty(open.Event.Alert.Level).Max()
        );
        var trigger = level == AlertLevel.Trigger ? item.FirstTriggerLeadTime : null;
        return new OpenEventReply(
            item.Id,
            item.Country,
            item.Hazard,
            item.Name.Text,
            words.Name(item),
            level,
            item.FirstLeadTime,
            item.OnsetAt(item.FirstLeadTime),
            trigger,
            trigger is { } later ? item.OnsetAt(later) : null,
            item.LastConfirmedAt,
            open.Setup.MainIndicator,
            words.Figure(open.Setup.Total([.. open.Areas.Select(area => area.Exposure)])),
            open.Areas.Select(area => new OpenAreaReply(
                area.Area.Id,
                area.Area.PlaceCode,
                area.Area.Name,
                area.Alert.Level,
                area.Exposure,
                withActions ? EarlyActionReply.Of(area) : []
            ))
        );
    }
}

/// <param name="Actions">Only on the map, and only for the country's own users.</param>
public sealed record OpenAreaReply(
    long AreaId,
    PlaceCode PlaceCode,
    string? Name,
    AlertLevel Level,
    double Exposure,
    IEnumerable<EarlyActionReply> Actions
);
