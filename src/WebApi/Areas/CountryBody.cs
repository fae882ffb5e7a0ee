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
    string? CountryCodeISO3,
    string? CountryCodeISO2,
    string? CountryName,
    string? TimeZone,
    IssuerBody? Issuer,
    IReadOnlyList<JsonElement?>? DisasterTypes,
    IReadOnlyList<HazardSettingsBody?>? CountryDisasterSettings,
    IReadOnlyDictionary<string, LevelLabel>? AdminRegionLabels,
    JsonElement? CountryBoundingBox,
    JsonElement? CountryLogos
)
{
    /// <summary>A list entry is a name in one dialect and an object that holds it in the other.</summary>
    internal static IReadOnlyList<string?>? Names(IReadOnlyList<JsonElement?>? entries, string key) =>
        entries
            ?.Select(entry =>
                (entry is { ValueKind: JsonValueKind.Object } item && item.TryGetProperty(key, out var name) ? name : entry)?.ToString()
            )
            .ToList();

    internal CountrySetup Read(Fields read)
    {
        var settings = read.Each(CountryDisasterSettings ?? [], item => item.Read(read));
        foreach (
            var hazard in read.Values<Hazard>(Names(DisasterTypes, "disasterType") ?? [], "disasterTypes")
                .Except(settings.Select(item => item?.Hazard))
                .OfType<Hazard>()
        )
        {
            read.Fault<bool>("countryDisasterSettings", $"has no entry for {hazard}");
        }

        var profile = new CountryProfile(CountryName ?? CountryCodeISO3 ?? "")
        {
            Iso2 = CountryCodeISO2,
            TimeZone = TimeZone ?? "UTC",
            Issuer = Issuer?.Read(read),
            LevelLabels = (AdminRegionLabels ?? new Dictionary<string, LevelLabel>())
                .Where(label => label is { Key: [>= '0' and <= '9'], Value: not null })
                .ToDictionary(label => label.Key[0] - '0', label => label.Value),
            BoundingBox = CountryBoundingBox,
            Logos = CountryLogos,
        };
        return new CountrySetup(read.Value<CountryCode>(CountryCodeISO3), profile, settings);
    }
}
