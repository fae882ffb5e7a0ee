namespace FloodPlatform.Domain.Forecasts;

/// <summary>The part of a hazard's row that a deployment may change.</summary>
public sealed class HazardDefinition(Hazard hazard)
{
    public Hazard Hazard { get; private init; } = hazard;

    public string Label { get; private set; } = hazard.Label;

    public string MainIndicator { get; private set; } = hazard.MainIndicator;

    public bool ShowOnlyAlertingAreas { get; private set; } = hazard.ShowOnlyAlertingAreas;

    public bool AllowsManualTrigger { get; private set; } = hazard.AllowsManualTrigger;

    /// <summary>A null leaves that part as it is.</summary>
    public void Adjust(string? label, string? mainIndicator, bool? showOnlyAlertingAreas, bool? allowsManualTrigger)
    {
        Label = label ?? Label;
        MainIndicator = mainIndicator ?? MainIndicator;
        ShowOnlyAlertingAreas = showOnlyAlertingAreas ?? ShowOnlyAlertingAreas;
        AllowsManualTrigger = allowsManualTrigger ?? AllowsManualTrigger;
    }
}
