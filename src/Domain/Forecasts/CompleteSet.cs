using FloodPlatform.Domain.Assets;
using static System.FormattableString;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>The calls that a run has to make for a dashboard to show all of it.</summary>
/// <param name="stations">The ids of the country's river stations.</param>
public sealed class CompleteSet(ForecastSetup setup, IReadOnlyCollection<string> stations)
{
    public const string StationClassKey = "eapAlertClass";

    private static readonly string[] StationKeys = ["forecastLevel", "triggerLevel", "forecastReturnPeriod", StationClassKey];

    public IReadOnlyList<string> MissingFrom(IReadOnlyCollection<CallSummary> calls)
    {
        var byKind = calls.ToLookup(call => call.Kind);
        var events = byKind[CallKind.Exposure]
            .GroupBy(call => (call.EventName, Slot: setup.Hazard.KeepsLayerPerLeadTime ? call.LeadTime : null))
            .ToList();
        var alerting = events
            .Select(item => item.LastOrDefault(call => call.AdminLevel == setup.EventLevel && Indicators.DefinesAlert(call.Subject!)))
            .OfType<CallSummary>()
            .Where(call => call.Alerts)
            .ToList();
        return
        [
            .. events.Count == 0
                ? ["exposure: neither an event nor an all-clear"]
                : events.SelectMany(item => MissingExposure(item.Key.EventName, item.Key.Slot, [.. item])),
            .. setup.Hazard.IsStationBased ? Lacking(CallKind.Timeline, "timeline").Concat(MissingStations(byKind[CallKind.Points])) : [],
            .. setup.Hazard.HasTrack ? Lacking(CallKind.Track, "track") : [],
            .. RasterLeadTimes(alerting)
                .Except(byKind[CallKind.Raster].Select(call => call.LeadTime!.Value))
                .Select(leadTime => $"raster for {leadTime}"),
            .. calls.Any(call => call.Kind >= CallKind.Close)
                ? Array.Empty<string>()
                : ["finishing call (events/process, notification/send or event/close-events)"],
        ];

        IEnumerable<string> Lacking(CallKind kind, string what) =>
            alerting
                .Select(call => call.EventName)
                .Except(byKind[kind].Select(call => call.EventName))
                .Select(name => $"{what} {For(name)}");
    }

    private static string For(EventName name) => name.IsUnnamed ? "for the unnamed upload" : $"for event '{name}'";

    private IEnumerable<string> MissingExposure(EventName name, LeadTime? slot, List<CallSummary> calls)
    {
        var spelling = calls.LastOrDefault(call => Indicators.IsAlertState(call.Subject!))?.Subject;
        string[] needed =
            spelling is null or Indicators.AlertThreshold ? [setup.MainIndicator, Indicators.AlertThreshold]
            : calls.Any(call => call.Alerts) ? [setup.MainIndicator, Indicators.Severity, Indicators.ForecastTrigger]
            : [setup.MainIndicator, Indicators.Severity];
        return setup.Settings.AdminLevels.SelectMany(level =>
            needed
                .Except(calls.Where(call => call.AdminLevel == level).Select(call => call.Subject))
                .Select(indicator =>
                    Invariant($"exposure {indicator} at admin level {level} {For(name)}{(slot is null ? "" : $" at {slot}")}")
                )
        );
    }

    private IEnumerable<string> MissingStations(IEnumerable<CallSummary> calls) =>
        StationKeys
            .Select(key =>
                (
                    Key: key,
                    Lacking: stations
                        .Except(calls.Where(call => call.Key == key).SelectMany(call => call.Stations ?? []))
                        .Order(StringComparer.Ordinal)
                        .ToList()
                )
            )
            .Where(item => item.Lacking.Count > 0)
            .Select(item => $"{PointCategory.Stations} value {item.Key} for stations {Wording.List(item.Lacking)}");

    private IEnumerable<LeadTime> RasterLeadTimes(List<CallSummary> alerting) =>
        setup.Hazard.RasterPrefix is null ? []
        : setup.Hazard.IsStationBased ? setup.Settings.ActiveLeadTimes
        : alerting.Select(call => call.LeadTime!.Value);
}
