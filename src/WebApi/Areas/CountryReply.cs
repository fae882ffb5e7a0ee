using System.Text.Json;
using System.Text.Json.Serialization;
using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.WebApi.Areas;

public sealed record CountryReply(
    CountryCode CountryCodeISO3,
    string? CountryCodeISO2,
    string CountryName,
    string TimeZone,
    Issuer? Issuer,
    IReadOnlyDictionary<string, LevelLabel> AdminRegionLabels,
    JsonElement? CountryBoundingBox,
    JsonElement? CountryLogos,
    IReadOnlyList<DisasterTypeReply> DisasterTypes,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<HazardSettingsBody>? CountryDisasterSettings,
    NotificationSettings? NotificationInfo
)
{
    internal static CountryReply Of(CountryView view, bool minimal)
    {
        var (country, profile) = (view.Country, view.Country.Profile);
        return new CountryReply(
            country.Code,
            profile.Iso2,
            profile.Name,
            profile.TimeZone,
            profile.Issuer,
            profile.LevelLabels.ToDictionary(label => FormattableString.Invariant($"{label.Key}"), label => label.Value),
            profile.BoundingBox,
            profile.Logos,
            [.. view.Setups.Select(setup => DisasterTypeReply.Of(setup.Definition))],
            minimal ? null : [.. country.Hazards.Select(HazardSettingsBody.Of)],
            minimal ? null : country.Notifications
        );
    }
}

public sealed record DisasterTypeReply(
    Hazard DisasterType,
    string Label,
    string MainExposureIndicator,
    string ActionsUnit,
    string TriggerUnit,
    bool ShowOnlyTriggeredAreas,
    bool EnableSetWarningToTrigger,
    string LeadTimeUnit,
    LeadTime MinLeadTime,
    LeadTime MaxLeadTime
)
{
    internal static DisasterTypeReply Of(HazardDefinition type) =>
        new(
            type.Hazard,
            type.Label,
            type.MainIndicator,
            type.MainIndicator,
            Indicators.AlertThreshold,
            type.ShowOnlyAlertingAreas,
            type.AllowsManualTrigger,
            LeadTime.NameOf(type.Hazard.Unit),
            type.Hazard.LeadTimes[0],
            type.Hazard.LeadTimes[^1]
        );
}
