namespace FloodPlatform.Domain.Forecasts;

public enum AlertLevel
{
    None,
    WarningLow,
    WarningMedium,
    Warning,
    Trigger,
}

public static class AlertLevels
{
    public static string Label(this AlertLevel level) =>
        level switch
        {
            AlertLevel.Trigger => "Trigger",
            AlertLevel.Warning => "Warning",
            AlertLevel.WarningMedium => "Medium warning",
            AlertLevel.WarningLow => "Low warning",
            _ => "No alert",
        };
}

/// <summary>What a forecast says of an area or an event, whichever way the pipeline spelled it.</summary>
public readonly record struct AlertState(double Severity, bool ForecastTrigger, bool ManualTrigger = false)
{
    private const double Low = 0.3;
    private const double Medium = 0.7;

    public bool IsAlert => Severity > 0;

    /// <summary>Exactly 0.3 is low and exactly 0.7 is medium.</summary>
    public AlertLevel Level =>
        this switch
        {
            { ForecastTrigger: true } or { ManualTrigger: true } => AlertLevel.Trigger,
            { Severity: > Medium } => AlertLevel.Warning,
            { Severity: > Low } => AlertLevel.WarningMedium,
            { Severity: > 0 } => AlertLevel.WarningLow,
            _ => AlertLevel.None,
        };

    public static AlertState FromSeverity(double severity, double trigger) =>
        severity > 0 ? new AlertState(Math.Min(severity, 1), trigger >= 1) : default;

    public static AlertState FromThreshold(double value, Hazard hazard, EventName name) =>
        value <= 0 && hazard.NamedZeroIsWarning && !name.IsUnnamed ? new AlertState(1, false) : FromSeverity(value, value);

    public static AlertState Highest(IEnumerable<AlertState> states) =>
        states.Aggregate(default(AlertState), (a, b) =>
            new AlertState(Math.Max(a.Severity, b.Severity), a.ForecastTrigger || b.ForecastTrigger, a.ManualTrigger || b.ManualTrigger)
        );

    /// <summary>The inverse of <see cref="FromThreshold"/>: severity and trigger as one value.</summary>
    public double ToThreshold(Hazard hazard) =>
        Level == AlertLevel.Trigger ? 1
        : hazard.NamedZeroIsWarning ? 0
        : Math.Min(Severity, Medium);
}

public readonly record struct AreaForecast(AlertState Alert, double Exposure);
