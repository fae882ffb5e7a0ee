using System.Text.Json;
using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Areas;

/// <example>
/// {"countries": [{"countryCodeISO3": "XAN", "countryName": "Xanadu", "timeZone": "UTC", "disasterTypes": ["floods"],
///  "adminRegionLabels": {"2": {"singular": "District", "plural": "Districts"}},
///  "countryDisasterSettings": [{"disasterType": "floods", "adminLevels": [2, 3], "defaultAdminLevel": 2,
///    "activeLeadTimes": ["0-day", "1-day", "2-day", "3-day", "4-day", "5-day", "6-day", "7-day"]}]}]}
/// </example>
public sealed record CountriesBody(IReadOnlyList<CountryBody?>? Countries)
{
    internal SetUpCountries ToCommand() => Fields.Read(read => new SetUpCountries(read.Each(Countries, country => country.Read(read))));
}

/// <param name="DisasterTypes">Names, or the objects that GET gives. Each needs an entry in countryDisasterSettings.</param>
public sealed record CountryBody(
    string? CountryCodeISO3, string? CountryCodeISO2, string? CountryName, string? TimeZone, IssuerBody? Issuer,
    IReadOnlyList<JsonElement?>? DisasterTypes, IReadOnlyList<HazardSettingsBody?>? CountryDisasterSettings,
    IReadOnlyDictionary<string, LevelLabel>? AdminRegionLabels, JsonElement? CountryBoundingBox, JsonElement? CountryLogos)
{
    /// <summary>A list entry is a name in one dialect and an object that holds it in the other.</summary>
    internal static IReadOnlyList<string?>? Names(IReadOnlyList<JsonElement?>? entries, string key) =>
        entries?.Select(entry => (entry is { ValueKind: JsonValueKind.Object } item && item.TryGetProperty(key, out var name) ? name : entry)?.ToString()).ToList();

    internal CountrySetup Read(Fields read)
    {
        var settings = read.Each(CountryDisasterSettings ?? [], item => item.Read(read));
        foreach (var hazard in read.Values<Hazard>(Names(DisasterTypes, "disasterType") ?? [], "disasterTypes").Except(settings.Select(item => item?.Hazard)).OfType<Hazard>())
        {
            read.Fault<bool>("countryDisasterSettings", $"has no entry for {hazard}");
        }

        var profile = new CountryProfile(CountryName ?? CountryCodeISO3 ?? "")
        {
            Iso2 = CountryCodeISO2,
            TimeZone = TimeZone ?? "UTC",
            Issuer = Issuer?.Read(read),
            LevelLabels = (AdminRegionLabels ?? new Dictionary<string, LevelLabel>()).Where(label => label is { Key: [>= '0' and <= '9'], Value: not null })
                .ToDictionary(label => label.Key[0] - '0', label => label.Value),
            BoundingBox = CountryBoundingBox,
            Logos = CountryLogos,
        };
        return new CountrySetup(read.Value<CountryCode>(CountryCodeISO3), profile, settings);
    }
}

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

    internal static HazardSettingsBody Of(HazardSettings settings) => new()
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
        var leadTimes = CountryBody.Names(ActiveLeadTimes, "leadTimeName") is { } names ? read.Values<LeadTime>(names, "activeLeadTimes") : hazard?.LeadTimes ?? [];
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
