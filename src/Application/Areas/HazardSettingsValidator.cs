using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Areas;

internal sealed class HazardSettingsValidator : AbstractValidator<HazardSettings>
{
    private const int LongestLeadTime = 1000;

    public HazardSettingsValidator()
    {
        RuleForEach(settings => settings.AdminLevels).AdminLevel();
        RuleFor(settings => settings.DefaultAdminLevel)
            .Must((settings, level) => settings.AdminLevels.Contains(level))
            .WithMessage("defaultAdminLevel must be one of adminLevels");
        RuleFor(settings => settings.ActiveLeadTimes).NotEmpty();
        RuleForEach(settings => settings.ActiveLeadTimes)
            .Must((settings, leadTime) => leadTime.Unit == settings.Hazard.Unit && leadTime.Count <= LongestLeadTime)
            .WithMessage(
                (settings, leadTime) =>
                    $"{leadTime} is no lead time for {settings.Hazard}, which counts in {LeadTime.NameOf(settings.Hazard.Unit)}s"
            );
        RuleFor(settings => settings.Seasons)
            .Must(regions =>
                regions!.Values.All(region =>
                    region?.Values.All(season => season?.RainMonths is [_, ..] months && months.All(month => month is >= 1 and <= 12))
                    == true
                )
            )
            .When(settings => settings.Seasons is not null)
            .OverridePropertyName("droughtSeasonRegions")
            .WithMessage("Each season needs rainMonths from 1 to 12");
        RuleFor(settings => settings.AlertClasses)
            .Must(classes => classes?.Values.All(alertClass => alertClass is not null) != false)
            .OverridePropertyName("eapAlertClasses")
            .WithMessage("Each alert class needs a label and a value");
        RuleFor(settings => settings.DefaultEventName)
            .Must((settings, name) => name.IsUnnamed || !settings.Hazard.NamedZeroIsWarning)
            .WithMessage(settings => $"With a defaultEventName, every all-clear for {settings.Hazard} would read as a warning");
    }
}
