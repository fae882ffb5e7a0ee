using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Alerts;

internal static class AlertVisibility
{
    /// <summary>Only one from a forecast can be private.</summary>
    public static bool MaySee(this Caller caller, Alert alert, Atlas atlas) =>
        alert is not { Country: { } country, Hazard: { } hazard } || caller.MaySee(atlas, country, hazard);
}
