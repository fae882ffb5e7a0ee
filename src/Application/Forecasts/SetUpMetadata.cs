using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Upserts by name.</summary>
[Allow(Role.Admin)]
public sealed record SetUpMetadata(IReadOnlyList<IndicatorInfo> Indicators, IReadOnlyList<LayerInfo> Layers) : ICommand<Unit>;

internal sealed class SetUpMetadataValidator : AbstractValidator<SetUpMetadata>
{
    private static readonly string[] Activities = ["yes", "no", "if-trigger"];
    private static readonly string[] Formats = ["decimal0", "decimal2", "perc"];

    public SetUpMetadataValidator()
    {
        RuleFor(request => request.Indicators).Unique(info => info.Name ?? "");
        RuleFor(request => request.Layers).Unique(info => info.Name ?? "");
        RuleForEach(request => request.Indicators)
            .ChildRules(item =>
            {
                Name(item.RuleFor(info => info.Name));
                OneOf(item.RuleFor(info => info.Active), Activities);
                OneOf(item.RuleFor(info => info.NumberFormatMap), Formats);
                OneOf(item.RuleFor(info => info.NumberFormatAggregate), Formats);
            });
        RuleForEach(request => request.Layers)
            .ChildRules(item =>
            {
                Name(item.RuleFor(info => info.Name));
                OneOf(item.RuleFor(info => info.Active), Activities);
                OneOf(item.RuleFor(info => info.Type), ["wms", "point", "shape"]);
            });
    }

    private static void Name<T>(IRuleBuilder<T, string> rule) =>
        rule.Must(name => name is { Length: > 0 and <= Indicators.MaxLength } && name == name.Trim())
            .WithMessage("name must have 1 to 100 characters, and no space at either end");

    private static void OneOf<T>(IRuleBuilder<T, string?> rule, string[] allowed) =>
        rule.Must(value => value is null || allowed.Contains(value))
            .WithMessage($"{{PropertyName}} must be one of {string.Join(", ", allowed)}");
}

internal sealed class SetUpMetadataHandler(IDatabase database) : IRequestHandler<SetUpMetadata, Unit>
{
    public async Task<Unit> Handle(SetUpMetadata request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Reference, cancellationToken);
        foreach (var info in request.Indicators)
        {
            (
                await database.IndicatorRecords.FindAsync([info.Name], cancellationToken)
                ?? database.IndicatorRecords.Add(new IndicatorRecord(info.Name)).Entity
            ).Describe(info);
        }

        foreach (var info in request.Layers)
        {
            (
                await database.LayerRecords.FindAsync([info.Name], cancellationToken)
                ?? database.LayerRecords.Add(new LayerRecord(info.Name)).Entity
            ).Describe(info);
        }

        return Unit.Value;
    }
}
