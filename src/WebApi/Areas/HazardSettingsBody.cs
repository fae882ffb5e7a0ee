using System.Text.Json;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Areas;

/// <summary>One hazard's settings. A setting that the dialects name differently is here under both names.</summary>
public sealed record HazardSettingsBody
{
    public string? DisasterType { get; init; }

    public IReadOnlyList<int>? AdminLevels { get; init; }

    public int? DefaultAdminLevel { get; init; }

    /// <summary>All of the hazard's lead times if absent.</summary>
    public IReadOnlyList<JsonElement?>? ActiveLeadTimes { get; init; }

    public IReadOnlyDictionary<string, AlertClass>? EapAlertClasses { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Season>>? DroughtForecastSeasons { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, Season>>? DroughtSeasonRegions { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyList<string>>? DroughtAreas { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyList<string>>? DroughtRegions { get; init; }

    public bool? DroughtEndOfMonthPipeline { get; init; }

    public bool? EnableEarlyActions { get; init; }

    public bool? EnableStopTrigger { get; init; }

    public bool? ShowMonthlyEapActions { get; init; }

    public bool? IsEventBased { get; init; }

    public JsonElement? MonthlyForecastInfo { get; init; }

    public string? EapLink { get; init; }

    public ForecastSource? ForecastSource { get; init; }

    /// <summary>The name given to every unnamed exposure upload.</summary>
    public string? DefaultEventName { get; init; }

    /// <summary>Lets anybody see this forecast's alerts, tiles and events.</summary>
    public bool? PublishAlerts { get; init; }

    internal static HazardSettingsBody Of(HazardSettings settings) =>
        new()
        {
            DisasterType = settings.Hazard.ToString(),
            AdminLevels = settings.AdminLevels,
            DefaultAdminLevel = settings.DefaultAdminLevel,
            ActiveLeadTimes = [.. settings.ActiveLeadTimes.Select(leadTime => JsonSerializer.SerializeToElement(leadTime.ToString()))],
            EapAlertClasses = settings.AlertClasses,
            DroughtForecastSeasons = settings.Seasons,
            DroughtSeasonRegions = settings.Seasons,
            DroughtAreas = settings.SeasonRegionAreas,
            DroughtRegions = settings.SeasonRegionAreas,
            DroughtEndOfMonthPipeline = settings.UploadsAtEndOfMonth,
            EnableEarlyActions = settings.EnableEarlyActions,
            EnableStopTrigger = settings.EnableStopTrigger,
            ShowMonthlyEapActions = settings.ShowMonthlyActions,
            IsEventBased = settings.IsEventBased,
            MonthlyForecastInfo = settings.MonthlyForecastInfo,
            EapLink = settings.EapLink,
            ForecastSource = settings.Source,
            DefaultEventName = settings.DefaultEventName.Text,
            PublishAlerts = settings.PublishAlerts,
        };

    internal HazardSettings Read(Fields read)
    {
        var (hazard, level) = (read.Value<Hazard>(DisasterType), read.Given(DefaultAdminLevel));
        var leadTimes = CountryBody.Names(ActiveLeadTimes, "leadTimeName") is { } names
            ? read.Values<LeadTime>(names, "activeLeadTimes")
            : hazard?.LeadTimes ?? [];
        return new HazardSettings(hazard!, AdminLevels ?? [level], level, leadTimes)
        {
            AlertClasses = EapAlertClasses,
            Seasons = DroughtSeasonRegions ?? DroughtForecastSeasons,
            SeasonRegionAreas = DroughtRegions ?? DroughtAreas,
            UploadsAtEndOfMonth = DroughtEndOfMonthPipeline ?? false,
            EnableEarlyActions = EnableEarlyActions ?? true,
            EnableStopTrigger = EnableStopTrigger ?? true,
            ShowMonthlyActions = ShowMonthlyEapActions ?? false,
            IsEventBased = IsEventBased ?? false,
            MonthlyForecastInfo = MonthlyForecastInfo,
            EapLink = EapLink,
            Source = ForecastSource,
            DefaultEventName = read.Value<EventName>(DefaultEventName ?? ""),
            PublishAlerts = PublishAlerts ?? false,
        };
    }
}
