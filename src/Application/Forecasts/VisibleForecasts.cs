using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

internal static class VisibleForecasts
{
    /// <summary>The forecasts that match the filters. Naming one that the caller may not see is refused.</summary>
    public static IReadOnlyList<ForecastSetup> Visible(this Caller caller, Atlas atlas, CountryCode? country, Hazard? hazard)
    {
        if (country is { } named)
        {
            caller.Grants.Demand(named);
        }

        if (hazard is not null)
        {
            caller.Grants.Demand(hazard);
        }

        return
        [
            .. (country is { } only ? [atlas.Country(only)] : atlas.Countries)
                .SelectMany(atlas.Setups)
                .Where(setup => (hazard is null || setup.Hazard == hazard) && caller.Grants.Covers(setup.Country.Code, setup.Hazard)),
        ];
    }

    /// <summary>On a public route: a forecast is sensitive until its agency publishes it.</summary>
    public static bool MaySee(this Caller caller, Atlas atlas, CountryCode country, Hazard hazard) =>
        (caller.IsKnown && caller.Grants.Covers(country, hazard))
        || atlas.FindCountry(country)?.Hazards.Any(settings => settings.Hazard == hazard && settings.PublishAlerts) == true;

    public static void DemandMaySee(this Caller caller, ForecastSetup setup)
    {
        if (!setup.Settings.PublishAlerts)
        {
            caller.Grants.Demand(setup.Country.Code);
            caller.Grants.Demand(setup.Hazard);
        }
    }
}
