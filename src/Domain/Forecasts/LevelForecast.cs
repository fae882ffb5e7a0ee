using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>An area as one event's uploads describe it.</summary>
/// <param name="EventArea">The open event area that it is, or lies in.</param>
public sealed record AreaInEvent(Area Area, EventLayers Event, AlertState Alert, EventArea? EventArea);

/// <summary>The uploads at one admin level, as dashboards draw them.</summary>
public sealed class LevelForecast(
    ForecastSetup setup,
    Atlas atlas,
    int level,
    IReadOnlyCollection<Layer> layers,
    IEnumerable<ForecastEvent> events
)
{
    private readonly IReadOnlyDictionary<PlaceCode, Area> _areas = atlas.AtLevel(setup.Country.Code, level);

    private readonly Dictionary<(EventName, PlaceCode), EventArea> _eventAreas = events
        .SelectMany(item => item.ShownAreas, (item, area) => (item.Name, Area: area))
        .ToDictionary(item => (item.Name, item.Area.PlaceCode), item => item.Area);

    public IReadOnlyList<EventLayers> Events { get; } = EventLayers.Group(setup, layers);

    public IEnumerable<AreaInEvent> Alerting(EventLayers item) => In(item, item.Alerting.Keys);

    /// <summary>
    /// The areas worth drawing: those that alert or are marked for show, or else all that have data.
    /// An area in several events is drawn once, with the most serious.
    /// </summary>
    public IReadOnlyList<AreaInEvent> Shown(PlaceCode? parent, bool highestLevelOnly)
    {
        var narrowed = Select(item =>
            setup.Definition.ShowOnlyAlertingAreas
                ? item.Alerting.Keys
                : item.ValuesOf(Indicators.ShowArea).Where(flag => flag.Value >= 1).Select(flag => flag.Key)
        );
        var shown = narrowed.Count > 0 ? narrowed : Select(item => item.Layers.SelectMany(layer => layer.Values.Keys).Distinct());
        var highest = Events.ToDictionary(
            item => item,
            item => highestLevelOnly && item.HasSeparateTrigger ? Alerting(item).Max(area => (AlertLevel?)area.Alert.Level) : null
        );
        return
        [
            .. shown
                .Where(area => !(area.Alert.Level < highest[area.Event]))
                .GroupBy(area => area.Area)
                .Select(same =>
                    same.MaxBy(area => (area.Alert.Level, area.Event.ValuesOf(setup.MainIndicator).GetValueOrDefault(area.Area.PlaceCode)))!
                )
                .OrderBy(area => area.Area.PlaceCode),
        ];

        List<AreaInEvent> Select(Func<EventLayers, IEnumerable<PlaceCode>> places) =>
            [.. Events.SelectMany(item => In(item, places(item))).Where(area => parent is null || area.Area.ParentCode == parent)];
    }

    /// <summary>An indicator as sent. An alert indicator of the other spelling is worked out from the one that was.</summary>
    public IReadOnlyDictionary<PlaceCode, double> ValuesOf(EventLayers item, string indicator)
    {
        if (indicator == Indicators.Trigger)
        {
            return Alerting(item).ToDictionary(area => area.Area.PlaceCode, area => area.Alert.Level == AlertLevel.Trigger ? 1d : 0);
        }

        var sent = item.ValuesOf(indicator);
        var isOwnSpelling = item.HasSeparateTrigger != (indicator == Indicators.AlertThreshold);
        if (!Indicators.IsAlertState(indicator) || item.AlertLayer is not { } alert || (isOwnSpelling && sent.Count > 0))
        {
            return sent;
        }

        return In(item, item.ValuesOf(alert.Indicator).Keys)
            .ToDictionary(
                area => area.Area.PlaceCode,
                area =>
                    indicator switch
                    {
                        Indicators.AlertThreshold => area.Alert.ToThreshold(setup.Hazard),
                        Indicators.Severity => area.Alert.Severity,
                        _ => area.Alert.ForecastTrigger ? 1 : 0,
                    }
            );
    }

    /// <summary>One figure for a whole event; null if it has none of that indicator.</summary>
    public double? TotalOf(EventLayers item, string indicator) =>
        ValuesOf(item, indicator).Values.ToList() is { Count: > 0 } values
            ? Indicators.IsAlertState(indicator)
                ? values.Max()
                : values.Sum()
            : null;

    private IEnumerable<AreaInEvent> In(EventLayers item, IEnumerable<PlaceCode> places)
    {
        foreach (var area in places.Select(_areas.GetValueOrDefault).OfType<Area>())
        {
            var eventArea = atlas.Ancestor(area, setup.EventLevel) is { } holder
                ? _eventAreas.GetValueOrDefault((item.Name, holder.PlaceCode))
                : null;
            var alert = item.Alerting.GetValueOrDefault(area.PlaceCode).Alert;
            yield return new AreaInEvent(
                area,
                item,
                alert with
                {
                    ManualTrigger = alert.IsAlert && eventArea?.TriggeredAt is not null,
                },
                eventArea
            );
        }
    }
}
