using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

/// <summary>A null leaves that part as it is.</summary>
public sealed record HazardAdjustment(
    Hazard Hazard,
    string? Label,
    string? MainExposureIndicator,
    bool? ShowOnlyAlertingAreas,
    bool? AllowsManualTrigger
);

[Allow(Role.Admin)]
public sealed record AdjustHazards(IReadOnlyList<HazardAdjustment> DisasterTypes) : ICommand<Unit>;

internal sealed class AdjustHazardsValidator : AbstractValidator<AdjustHazards>
{
    public AdjustHazardsValidator() =>
        RuleForEach(request => request.DisasterTypes)
            .ChildRules(item =>
                item.RuleFor(type => type.MainExposureIndicator)
                    .Must(name => name is null || (name.Length is > 0 and <= Indicators.MaxLength && !Indicators.IsAlertState(name)))
                    .WithMessage("mainExposureIndicator must name an indicator of exposure")
            );
}

internal sealed class AdjustHazardsHandler(IDatabase database) : IRequestHandler<AdjustHazards, Unit>
{
    public async Task<Unit> Handle(AdjustHazards request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Areas, cancellationToken);
        foreach (var type in request.DisasterTypes)
        {
            var definition = await database.HazardDefinitions.FindAsync([type.Hazard], cancellationToken)
                ?? database.HazardDefinitions.Add(new HazardDefinition(type.Hazard)).Entity;
            definition.Adjust(type.Label, type.MainExposureIndicator, type.ShowOnlyAlertingAreas, type.AllowsManualTrigger);
        }

        return Unit.Value;
    }
}
