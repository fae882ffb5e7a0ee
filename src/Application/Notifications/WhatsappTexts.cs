using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;
using static System.FormattableString;

namespace FloodPlatform.Application.Notifications;

/// <summary>Fills in a country's WhatsApp templates for one hazard.</summary>
internal sealed class WhatsappTexts(ForecastSetup setup)
{
    private readonly LocalWording _words = new(setup);

    /// <summary>Short, and invites the reply after which WhatsApp allows free text.</summary>
    public IReadOnlyList<Content> Initial(IReadOnlyList<EventView> events) =>
        events is [var only]
            ? Fill("initial-single-event", Describe(only))
            : Fill(
                "initial-multi-event",
                ("nrEvents", Invariant($"{events.Count}")),
                ("startTimeFirstEvent", _words.Start(events[0].Event, events[0].Event.FirstLeadTime))
            );

    public IReadOnlyList<Content> Ended(IEnumerable<ForecastEvent> events) =>
        [.. events.SelectMany(item => Fill("trigger-finished", Past(item)))];

    public IReadOnlyList<Content> CommunityReport() => Fill("community-notification");

    /// <param name="justEnded">An event that the current period ended.</param>
    public IReadOnlyList<Content> Reply(IReadOnlyList<EventView> events, ForecastEvent? justEnded, Forecast forecast, DateTimeOffset now)
    {
        var links = setup.Country.Notifications;
        var isCurrent = !forecast.IsSilent(now) && !forecast.IsHalfUploaded;
        return
        [
            .. events.SelectMany(view => Fill("follow-up", Describe(view))),
            .. events.Count > 0
                ? Fill(
                    "whatsapp-group",
                    ("whatsappGroupLink", links?.LinkSocialMediaUrl ?? ""),
                    ("externalActionsForm", links?.ExternalEarlyActionForm ?? "")
                )
                : [.. justEnded is null ? [] : Fill("no-trigger-old-event", Past(justEnded)), .. Fill("no-trigger")],
            // "No event" from a pipeline that has stopped would read as safety.
            .. isCurrent
                ? Array.Empty<Content>()
                :
                [
                    new Content(
                        $"Note: the {setup.Definition.Label} forecast is not up to date{(forecast.LatestUploadAt is { } last ? $"; its last upload is of {_words.Moment(last)}" : "")}."
                    ),
                ],
        ];
    }

    private (string, string)[] Past(ForecastEvent item) =>
        [("eventName", _words.Name(item)), ("firstIssuedDate", _words.Moment(item.FirstIssuedAt))];

    private (string, string)[] Describe(EventView view)
    {
        var (item, areas) = (view.Event, view.AffectedAreas);
        return
        [
            ("alertState", item.Alert.Level == AlertLevel.Trigger ? "trigger" : "warning"),
            ("eventName", _words.Name(item)),
            ("startTimeEvent", _words.Start(item, item.FirstLeadTime)),
            ("nrAlertAreas", Invariant($"{areas.Count}")),
            ("adminAreaLabel", _words.AreasLabel),
            (
                "areaList",
                string.Join(
                    '\n',
                    areas.Select(area =>
                        $"- {area.Area.Label}{(area.ParentName is null ? "" : $" ({area.ParentName})")}: {_words.Figure(area.Exposure)}"
                    )
                )
            ),
        ];
    }

    private IReadOnlyList<Content> Fill(string key, params (string Name, string Value)[] values) =>
        WhatsappTemplate
            .For(setup.Country.Notifications, setup.Hazard.ToString(), key)
            .Fill(values.Append(("hazard", setup.Definition.Label)).Append(("country", setup.Country.Profile.Name)).ToDictionary());
}
