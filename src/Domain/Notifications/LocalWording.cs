using System.Globalization;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Notifications;

/// <summary>Times, figures and labels of one forecast as its country's people are told them, on any channel.</summary>
public sealed class LocalWording(ForecastSetup setup)
{
    private readonly Authority _authority = Authority.Of(setup.Country);

    public string AreaLabel => setup.Country.Profile.LevelLabels.GetValueOrDefault(setup.EventLevel)?.Singular ?? "Area";

    public string AreasLabel => setup.Country.Profile.LevelLabels.GetValueOrDefault(setup.EventLevel)?.Plural ?? "Areas";

    public string ParentLabel => setup.Country.Profile.LevelLabels.GetValueOrDefault(setup.EventLevel - 1)?.Singular ?? "In";

    public string ExposureLabel => setup.MainIndicator.Replace('_', ' ');

    public string Name(ForecastEvent item) => item.Name.Display(setup.Definition.Label);

    public string Figure(double exposure) =>
        Indicators.IsShare(setup.MainIndicator) ? RoughFigure.Percentage(exposure) : RoughFigure.Count(exposure);

    /// <summary>No more exactly than the lead time says.</summary>
    public string Start(ForecastEvent item, LeadTime leadTime)
    {
        var start = leadTime.After(item.LastConfirmedAt);
        return leadTime.Unit switch
        {
            LeadTimeUnit.Hour => Moment(start),
            LeadTimeUnit.Day => _authority.Format(start, "dddd d MMMM yyyy"),
            _ => start.ToString("MMMM yyyy", CultureInfo.InvariantCulture),
        };
    }

    public string Moment(DateTimeOffset instant) =>
        $"{_authority.Format(instant, "dddd d MMMM yyyy, HH:mm")} {_authority.ZoneName(instant)}";
}
