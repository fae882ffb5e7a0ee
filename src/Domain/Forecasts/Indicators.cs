namespace FloodPlatform.Domain.Forecasts;

public static class Indicators
{
    public const int MaxLength = 100;

    /// <summary>Severity and trigger in one value.</summary>
    public const string AlertThreshold = "alert_threshold";
    public const string Severity = "forecast_severity";
    public const string ForecastTrigger = "forecast_trigger";

    /// <summary>Computed: whether an area is at trigger level, by forecast or by hand.</summary>
    public const string Trigger = "trigger";
    public const string ShowArea = "show_admin_area";
    public const string PopulationAffected = "population_affected";
    public const string HousesAffected = "houses_affected";
    public const string PotentialCases = "potential_cases";

    private static readonly HashSet<string> BuiltIn =
    [
        AlertThreshold,
        Severity,
        ForecastTrigger,
        Trigger,
        ShowArea,
        PopulationAffected,
        "population_affected_percentage",
        "exposed_pop_u18",
        "nr_affected_buildings",
        "nr_affected_roads",
        "nr_affected_schools",
        "nr_affected_clinics",
        "nr_affected_waterpoints",
        "damage_estimation",
        HousesAffected,
        "affected_population",
        "windspeed",
        "rainfall",
        "prob_within_50km",
        "cattle_exposed",
        "small_ruminants_exposed",
        "drought_phase_classification",
        "vegetation_condition",
        "livestock_body_condition",
        PotentialCases,
        "potential_cases_U5",
        "potential_cases_U9",
        "potential_cases_65",
        "potential_cases_threshold",
    ];

    public static bool IsBuiltIn(string name) => BuiltIn.Contains(name);

    /// <summary>The indicators that say which areas are in an event.</summary>
    public static bool DefinesAlert(string name) => name is AlertThreshold or Severity;

    /// <summary>Over several areas these take the maximum, not the sum.</summary>
    public static bool IsAlertState(string name) => name is AlertThreshold or Severity or ForecastTrigger or Trigger;

    /// <summary>Shown as a percentage, and averaged over areas.</summary>
    public static bool IsShare(string name) => name is HousesAffected or "population_affected_percentage" or "prob_within_50km";
}
