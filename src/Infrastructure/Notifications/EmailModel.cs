using System.Globalization;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;
using FloodPlatform.Infrastructure.Formats;
using Values = System.Collections.Generic.Dictionary<string, object?>;

namespace FloodPlatform.Infrastructure.Notifications;

/// <summary>The values that an email template can use, already worded for its country.</summary>
internal sealed class EmailModel(ForecastSetup setup)
{
    private readonly TimeZoneInfo _zone = TimeZoneInfo.FindSystemTimeZoneById(setup.Country.Profile.TimeZone);
    private readonly bool _isShare = Indicators.IsShare(setup.MainIndicator);

    public Values Active(IEnumerable<EventView> events, DateTimeOffset now) => Common([.. events.Select(Event)], now);

    public Values Ended(IEnumerable<ForecastEvent> events, DateTimeOffset now) => Common(
        [.. events.Select(item => new Values
        {
            ["name"] = item.Name.Display(setup.Definition.Label),
            ["first_announced"] = Moment(item.FirstIssuedAt),
            ["still_warning"] = item.IsShown,
        })],
        now);

    private static string? Link(string? address) => Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" ? uri.AbsoluteUri : null;

    private Values Common(List<Values> events, DateTimeOffset now)
    {
        var (settings, hazard) = (setup.Country.Notifications, setup.Hazard.ToString());
        var labels = setup.Country.Profile.LevelLabels;
        return new Values
        {
            ["events"] = events,
            ["country"] = setup.Country.Profile.Name,
            ["hazard"] = setup.Definition.Label,
            ["sent"] = Moment(now),
            ["logo"] = Link(settings?.Logo?.GetValueOrDefault(hazard)),
            ["trigger_statement"] = settings?.TriggerStatement?.GetValueOrDefault(hazard),
            ["eap_link"] = Link(setup.Settings.EapLink),
            ["social_link"] = Link(settings?.LinkSocialMediaUrl),
            ["social_type"] = settings?.LinkSocialMediaType,
            ["source"] = setup.Settings.Source?.Label,
            ["area_label"] = labels.GetValueOrDefault(setup.EventLevel)?.Singular ?? "Area",
            ["areas_label"] = labels.GetValueOrDefault(setup.EventLevel)?.Plural ?? "Areas",
            ["parent_label"] = labels.GetValueOrDefault(setup.EventLevel - 1)?.Singular ?? "In",
            ["exposure_label"] = setup.MainIndicator.Replace('_', ' '),
        };
    }

    private Values Event(EventView view)
    {
        var item = view.Event;
        var areas = view.Areas.Where(area => area.EventArea!.IsAffected(item.Hazard)).ToList();
        return new Values
        {
            ["name"] = item.Name.Display(setup.Definition.Label),
            ["level"] = item.Alert.Level.Label(),
            ["is_trigger"] = item.Alert.Level == AlertLevel.Trigger,
            ["under_way"] = item.FirstLeadTime.Count == 0,
            ["start"] = Start(item, item.FirstLeadTime),
            ["trigger_start"] = item.FirstTriggerLeadTime is { } later && later.Count > item.FirstLeadTime.Count ? Start(item, later) : null,
            ["landfall"] = view.Landfall?.ToWords(),
            ["first_announced"] = Moment(item.FirstIssuedAt),
            ["triggered_by"] = item.ShownAreas.Select(area => area.TriggeredBy).FirstOrDefault(user => user is not null),
            ["area_count"] = areas.Count,
            ["has_exposure"] = areas.Any(area => area.Exposure > 0),
            ["total"] = Figure(setup.Total(areas.ConvertAll(area => area.Exposure))),
            ["areas"] = areas.ConvertAll(area => new Values
            {
                ["name"] = area.Area.Name ?? area.Area.PlaceCode.ToString(),
                ["parent"] = area.ParentName,
                ["exposure"] = Figure(area.Exposure),
            }),
        };
    }

    private string Figure(double value) => _isShare ? RoughFigure.Percentage(value) : RoughFigure.Count(value);

    private string Start(ForecastEvent item, LeadTime leadTime)
    {
        var start = leadTime.After(item.LastConfirmedAt);
        return leadTime.Unit switch
        {
            LeadTimeUnit.Hour => Moment(start),
            LeadTimeUnit.Day => Local(start, "dddd d MMMM yyyy"),
            _ => start.ToString("MMMM yyyy", CultureInfo.InvariantCulture),
        };
    }

    private string Moment(DateTimeOffset instant) => $"{Local(instant, "dddd d MMMM yyyy, HH:mm")} {ZoneNames.Of(_zone, instant)}";

    private string Local(DateTimeOffset instant, string format) => TimeZoneInfo.ConvertTime(instant, _zone).ToString(format, CultureInfo.InvariantCulture);
}
