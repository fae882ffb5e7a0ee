using System.Diagnostics.CodeAnalysis;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>The one table of all that differs between disaster types.</summary>
public sealed class Hazard : ITextValue<Hazard>
{
    public static readonly Hazard Floods = new("floods", "Flood", PeriodLength.Day, LeadTimeUnit.Day, Enumerable.Range(0, 8))
    {
        ShowOnlyAlertingAreas = true,
        RerunDropsEvents = true,
        QuietLeadTime = 1,
        RasterPrefix = "flood_extent",
        SendsRastersWhenQuiet = true,
        IsStationBased = true,
        AnnouncesEnd = true,
    };

    public static readonly Hazard FlashFloods = new(
        "flash-floods",
        "Flash flood",
        PeriodLength.SixHours,
        LeadTimeUnit.Hour,
        [.. Enumerable.Range(0, 13), 15, 18, 21, 24, 48]
    )
    {
        NamedZeroIsWarning = true,
        RerunDropsEvents = true,
        QuietLeadTime = 1,
        RasterPrefix = "flood_extent",
        HasNationalView = true,
    };

    public static readonly Hazard Typhoon = new("typhoon", "Typhoon", PeriodLength.SixHours, LeadTimeUnit.Hour, Enumerable.Range(0, 169))
    {
        MainIndicator = Indicators.HousesAffected,
        NamedZeroIsWarning = true,
        RerunDropsEvents = true,
        QuietLeadTime = 72,
        HasTrack = true,
    };

    public static readonly Hazard Drought = new("drought", "Drought", PeriodLength.Month, LeadTimeUnit.Month, Enumerable.Range(0, 12))
    {
        ShowOnlyAlertingAreas = true,
        AllowsManualTrigger = true,
        RasterPrefix = "rain_rp",
        SendsRastersWhenQuiet = true,
    };

    public static readonly Hazard HeavyRain = new("heavy-rain", "Heavy rain", PeriodLength.Day, LeadTimeUnit.Day, Enumerable.Range(1, 7))
    {
        ShowOnlyAlertingAreas = true,
        KeepsLayerPerLeadTime = true,
        RasterPrefix = "rainfall_extent",
        SendsRastersWhenQuiet = true,
    };

    public static readonly Hazard Malaria = Epidemic("malaria", "Malaria");

    public static readonly Hazard Dengue = Epidemic("dengue", "Dengue");

    public static readonly IReadOnlyList<Hazard> All = [Floods, FlashFloods, Typhoon, Drought, HeavyRain, Malaria, Dengue];

    private readonly string _name;
    private readonly PeriodLength _periodLength;

    private Hazard(string name, string label, PeriodLength periodLength, LeadTimeUnit unit, IEnumerable<int> leadTimes)
    {
        (_name, Label, _periodLength, Unit) = (name, label, periodLength, unit);
        LeadTimes = [.. leadTimes.Select(count => new LeadTime(count, unit))];
    }

    public static string Expected => $"one of {string.Join(", ", All)}";

    public string Label { get; }

    public LeadTimeUnit Unit { get; }

    public IReadOnlyList<LeadTime> LeadTimes { get; }

    public string MainIndicator { get; private init; } = Indicators.PopulationAffected;

    public bool ShowOnlyAlertingAreas { get; private init; }

    public bool AllowsManualTrigger { get; private init; }

    /// <summary>With a single alert value, these pipelines say "warning" by naming an event and sending zeros.</summary>
    public bool NamedZeroIsWarning { get; private init; }

    /// <summary>False where a pipeline may finish once per season or lead time within one period.</summary>
    public bool RerunDropsEvents { get; private init; }

    /// <summary>Lead time is part of the key by which uploads replace each other.</summary>
    public bool KeepsLayerPerLeadTime { get; private init; }

    public bool NamesEventsByLeadTime { get; private init; }

    public bool IsEpidemic { get; private init; }

    /// <summary>Observed floods can bear its forecasts out.</summary>
    public bool BringsFloods => Unit != LeadTimeUnit.Month;

    /// <summary>The lead time at which the timeline shows an all-clear, where that is fixed.</summary>
    public int? QuietLeadTime { get; private init; }

    /// <summary>Null where the hazard has no rasters.</summary>
    public string? RasterPrefix { get; private init; }

    /// <summary>Such a pipeline sends its rasters before its all-clear.</summary>
    public bool SendsRastersWhenQuiet { get; private init; }

    /// <summary>Events are named after river stations, and come with a timeline and an alert class.</summary>
    public bool IsStationBased { get; private init; }

    public bool HasTrack { get; private init; }

    /// <summary>Without an event name, the map shows one shape per event.</summary>
    public bool HasNationalView { get; private init; }

    /// <summary>People are told of the first day below the trigger.</summary>
    public bool AnnouncesEnd { get; private init; }

    public static bool TryParse(string text, [MaybeNullWhen(false)] out Hazard value)
    {
        value = All.FirstOrDefault(hazard => hazard._name == text);
        return value is not null;
    }

    public Period PeriodOf(DateTimeOffset instant) => Period.Holding(instant, _periodLength);

    public override string ToString() => _name;

    private static Hazard Epidemic(string name, string label) =>
        new(name, label, PeriodLength.Month, LeadTimeUnit.Month, Enumerable.Range(0, 3))
        {
            MainIndicator = Indicators.PotentialCases,
            NamesEventsByLeadTime = true,
            IsEpidemic = true,
        };
}
