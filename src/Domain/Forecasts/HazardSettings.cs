using System.Text.Json;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>How one country forecasts one hazard.</summary>
public sealed record HazardSettings(
    Hazard Hazard,
    IReadOnlyList<int> AdminLevels,
    int DefaultAdminLevel,
    IReadOnlyList<LeadTime> ActiveLeadTimes
)
{
    public IReadOnlyDictionary<string, AlertClass>? AlertClasses { get; init; }

    /// <summary>By region, then by season.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Season>>? Seasons { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyList<string>>? SeasonRegionAreas { get; init; }

    /// <summary>An upload counts as next month's when lead times are shown.</summary>
    public bool UploadsAtEndOfMonth { get; init; }

    public bool EnableEarlyActions { get; init; } = true;

    public bool EnableStopTrigger { get; init; } = true;

    public bool ShowMonthlyActions { get; init; }

    public bool IsEventBased { get; init; }

    public JsonElement? MonthlyForecastInfo { get; init; }

    public string? EapLink { get; init; }

    public ForecastSource? Source { get; init; }

    public EventName DefaultEventName { get; init; }

    public bool PublishAlerts { get; init; }
}

public sealed record AlertClass(string Label, string? Color, double Value, string? TextColor = null);

/// <summary>Months are 1 to 12 in season order, so a season may span the new year.</summary>
public sealed record Season(IReadOnlyList<int> RainMonths, IReadOnlyList<int>? ActionMonths = null)
{
    public int MonthsAfter(int month) => RainMonths.Contains(month) ? 0 : (RainMonths[0] - month + 12) % 12;
}

public sealed record ForecastSource(string Label, string? Url = null, string? SetTriggerSource = null);
