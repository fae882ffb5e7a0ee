using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;
using Values = System.Collections.Generic.Dictionary<string, object?>;

namespace FloodPlatform.Infrastructure.Notifications;

/// <summary>The values that an email template can use, already worded for its country. Agencies' templates rely on these names.</summary>
internal sealed class EmailModel(ForecastSetup setup, SiteOptions site)
{
    private readonly LocalWording _words = new(setup);

    public static string ImageId(int index) => FormattableString.Invariant($"map-{index}");

    public Values Active(IEnumerable<EventView> events, IReadOnlyList<EventName> images, DateTimeOffset now) =>
        Common([.. events.Select(view => Event(view, images.ToList().IndexOf(view.Event.Name)))], now);

    public Values Ended(IEnumerable<ForecastEvent> events, DateTimeOffset now) =>
        Common(
            [
                .. events.Select(item => new Values
                {
                    ["name"] = _words.Name(item),
                    ["first_announced"] = _words.Moment(item.FirstIssuedAt),
                    ["still_warning"] = item.IsShown,
                }),
            ],
            now
        );

    private static string? Link(string? address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" ? uri.AbsoluteUri : null;

    private Values Common(List<Values> events, DateTimeOffset now)
    {
        var (settings, hazard) = (setup.Country.Notifications, setup.Hazard.ToString());
        return new Values
        {
            ["events"] = events,
            ["country"] = setup.Country.Profile.Name,
            ["hazard"] = setup.Definition.Label,
            ["sent"] = _words.Moment(now),
            ["logo"] = Link(settings?.Logo?.GetValueOrDefault(hazard)),
            ["trigger_statement"] = settings?.TriggerStatement?.GetValueOrDefault(hazard),
            ["dashboard_link"] = Link(site.DashboardUrl ?? site.PublicUrl),
            ["eap_link"] = Link(setup.Settings.EapLink),
            ["social_link"] = Link(settings?.LinkSocialMediaUrl),
            ["social_type"] = settings?.LinkSocialMediaType,
            ["source"] = setup.Settings.Source?.Label,
            ["area_label"] = _words.AreaLabel,
            ["areas_label"] = _words.AreasLabel,
            ["parent_label"] = _words.ParentLabel,
            ["exposure_label"] = _words.ExposureLabel,
        };
    }

    private Values Event(EventView view, int imageIndex)
    {
        var (item, areas) = (view.Event, view.AffectedAreas);
        var start = _words.Start(item, item.FirstLeadTime);
        return new Values
        {
            ["name"] = _words.Name(item),
            ["level"] = item.Alert.Level.Label(),
            ["is_trigger"] = item.Alert.Level == AlertLevel.Trigger,
            ["timing"] = (view.Landfall, UnderWay: item.FirstLeadTime.Count == 0) switch
            {
                (null, true) => "It is under way.",
                (null, false) => $"Expected to start: {start}.",
                (Landfall.Expected, true) => "It has made landfall.",
                (Landfall.Expected, false) => $"Landfall is expected on {start}.",
                (_, true) => "Its nearest approach to land has passed.",
                (Landfall.TooEarlyToTell, _) => "It is too early to tell whether it will make landfall.",
                _ => $"It is expected to stay offshore, nearest to land on {start}.",
            },
            ["trigger_start"] =
                item.FirstTriggerLeadTime is { } later && later.Count > item.FirstLeadTime.Count ? _words.Start(item, later) : null,
            ["first_announced"] = _words.Moment(item.FirstIssuedAt),
            ["triggered_by"] = item.ShownAreas.Select(area => area.TriggeredBy).FirstOrDefault(user => user is not null),
            ["image"] = imageIndex < 0 ? null : $"cid:{ImageId(imageIndex)}",
            ["area_count"] = areas.Count,
            ["has_exposure"] = areas.Any(area => area.Exposure > 0),
            ["total"] = _words.Figure(setup.Total([.. areas.Select(area => area.Exposure)])),
            ["areas"] = areas
                .Select(area => new Values
                {
                    ["name"] = area.Area.Label,
                    ["parent"] = area.ParentName,
                    ["exposure"] = _words.Figure(area.Exposure),
                })
                .ToList(),
        };
    }
}
