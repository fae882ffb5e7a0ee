using System.Text.Json;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>A step of a country's Early Action Protocol, to be taken in each triggered area.</summary>
public sealed class EarlyAction(CountryCode country, Hazard hazard, string action)
{
    public long Id { get; private init; }

    public CountryCode Country { get; private init; } = country;

    public Hazard Hazard { get; private init; } = hazard;

    public string Action { get; private init; } = action;

    public string Label { get; private set; } = action;

    public AreaOfFocus AreaOfFocus { get; private set; } = null!;

    /// <summary>The month to act in, by region and then by season.</summary>
    public JsonElement? Month { get; private set; }

    public void Describe(string label, AreaOfFocus areaOfFocus, JsonElement? month) =>
        (Label, AreaOfFocus, Month) = (label, areaOfFocus, month);
}

public sealed record ActionCheck(string Action, bool IsDone, string User, DateTimeOffset At);
