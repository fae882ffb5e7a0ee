using System.Collections.ObjectModel;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>The layers of one event name at one admin level in one period, reduced to what they say of each area.</summary>
public sealed class EventLayers
{
    private readonly Dictionary<string, IReadOnlyDictionary<PlaceCode, double>> _values;
    private readonly List<(Layer Layer, Dictionary<PlaceCode, AreaForecast> Areas)> _alerts;

    public EventLayers(ForecastSetup setup, EventName name, IEnumerable<Layer> layers)
    {
        (Setup, Name) = (setup, name);
        Layers = [.. layers.Where(layer => layer.EventName == name).OrderBy(layer => layer.Sequence)];
        _values = Layers.GroupBy(layer => layer.Indicator).ToDictionary(same => same.Key, same => Largest([.. same]));

        // Of the two ways to spell an alert, the one uploaded last wins.
        _alerts =
        [
            .. Layers
                .Where(layer => Indicators.DefinesAlert(layer.Indicator))
                .GroupBy(Slot)
                .Select(slot => (slot.Last(), Reduce(slot.Last()))),
        ];
        Alerting = _alerts
            .SelectMany(alert => alert.Areas)
            .GroupBy(area => area.Key, area => area.Value)
            .ToDictionary(
                area => area.Key,
                area => new AreaForecast(AlertState.Highest(area.Select(at => at.Alert)), area.Max(at => at.Exposure))
            );
    }

    public ForecastSetup Setup { get; }

    public EventName Name { get; }

    public IReadOnlyList<Layer> Layers { get; }

    public IEnumerable<string> IndicatorNames => _values.Keys;

    public IReadOnlyDictionary<PlaceCode, AreaForecast> Alerting { get; }

    /// <summary>The latest upload that says which areas alert.</summary>
    public Layer? AlertLayer => _alerts.Select(alert => alert.Layer).MaxBy(layer => layer.Sequence);

    /// <summary>Severity and trigger came as separate indicators, in any order, so only a finishing call says both are there.</summary>
    public bool HasSeparateTrigger => AlertLayer?.Indicator == Indicators.Severity;

    public static IReadOnlyList<EventLayers> Group(ForecastSetup setup, IReadOnlyCollection<Layer> layers) =>
        [
            .. layers
                .Select(layer => layer.EventName)
                .Distinct()
                .OrderBy(name => name.ToString(), StringComparer.Ordinal)
                .Select(name => new EventLayers(setup, name, layers)),
        ];

    /// <summary>One entry per alert upload, for a run that sent no timeline of its own.</summary>
    public Timeline ImpliedTimeline() =>
        new([
            .. _alerts.SelectMany(alert =>
                LeadTimesOf(alert.Layer, isQuiet: alert.Areas.Count == 0)
                    .Select(leadTime => new TimelineEntry(
                        leadTime,
                        alert.Areas.Count > 0,
                        alert.Areas.Values.Any(area => area.Alert.ForecastTrigger)
                    ))
            ),
        ]);

    /// <summary>An indicator as sent; where there is one per lead time, the largest value.</summary>
    public IReadOnlyDictionary<PlaceCode, double> ValuesOf(string indicator) =>
        _values.GetValueOrDefault(indicator, ReadOnlyDictionary<PlaceCode, double>.Empty);

    private static IReadOnlyDictionary<PlaceCode, double> Largest(IReadOnlyList<Layer> layers) =>
        layers is [var only]
            ? only.Values
            : layers
                .SelectMany(layer => layer.Values)
                .GroupBy(value => value.Key)
                .ToDictionary(area => area.Key, area => area.Max(value => value.Value));

    /// <summary>In the severity spelling, an all-clear is shown at lead times of the hazard's own.</summary>
    private IReadOnlyList<LeadTime> LeadTimesOf(Layer layer, bool isQuiet) =>
        isQuiet
        && layer is { Indicator: Indicators.Severity, Hazard.KeepsLayerPerLeadTime: false }
        && (Name.IsUnnamed || layer.Hazard.NamesEventsByLeadTime)
            ? Setup.QuietLeadTimes(layer.UploadedAt)
            : [layer.LeadTime];

    private LeadTime? Slot(Layer layer) => Setup.Hazard.KeepsLayerPerLeadTime ? layer.LeadTime : null;

    private Dictionary<PlaceCode, AreaForecast> Reduce(Layer alert)
    {
        var (triggers, exposure) = (Beside(Indicators.ForecastTrigger), Beside(Setup.MainIndicator));
        var areas = new Dictionary<PlaceCode, AreaForecast>();
        foreach (var (place, value) in alert.Values)
        {
            var state =
                alert.Indicator == Indicators.Severity
                    ? AlertState.FromSeverity(value, triggers?.GetValueOrDefault(place) ?? 0)
                    : AlertState.FromThreshold(value, Setup.Hazard, Name);
            if (state.IsAlert)
            {
                areas[place] = new AreaForecast(state, exposure?.GetValueOrDefault(place) ?? 0);
            }
        }

        return areas;

        IReadOnlyDictionary<PlaceCode, double>? Beside(string indicator) =>
            Layers.LastOrDefault(layer => layer.Indicator == indicator && Slot(layer) == Slot(alert))?.Values;
    }
}
