using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;
using static System.FormattableString;

namespace FloodPlatform.Application.Areas;

[Allow(Role.Pipeline)]
public sealed record SetStaticIndicator(
    CountryCode Country,
    int AdminLevel,
    string Indicator,
    IReadOnlyList<(PlaceCode Place, double? Value)> Values
) : ICommand<Receipt>, IInCountry;

internal sealed class SetStaticIndicatorValidator : AbstractValidator<SetStaticIndicator>
{
    public SetStaticIndicatorValidator()
    {
        RuleFor(request => request.AdminLevel).AdminLevel();
        RuleFor(request => request.Indicator).NotEmpty().MaximumLength(Indicators.MaxLength);
    }
}

internal sealed class SetStaticIndicatorHandler(IDatabase database, AtlasReader atlasReader) : IRequestHandler<SetStaticIndicator, Receipt>
{
    public async Task<Receipt> Handle(SetStaticIndicator request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Reference, cancellationToken);
        var atlas = await atlasReader.GetAsync(cancellationToken);
        var (country, level, name) = (atlas.Country(request.Country).Code, request.AdminLevel, request.Indicator.Trim());
        var indicator = await database.StaticIndicators.SingleOrDefaultAsync(
            item => item.Country == country && item.Level == level && item.Name == name,
            cancellationToken
        ) ?? database.StaticIndicators.Add(new StaticIndicator(country, level, name)).Entity;
        indicator.Replace(request.Values.GroupBy(item => item.Place).ToDictionary(same => same.Key, same => same.Max(item => item.Value)));

        // They are kept, since boundaries may be loaded after their figures.
        var unknown = indicator.Values.Keys.Except(atlas.AtLevel(country, level).Keys).Select(place => place.ToString()).ToList();
        return new Receipt(
            unknown.Count == 0
                ? []
                : [Invariant($"{name} has values for place codes that level {level} of {country} lacks: {Wording.List(unknown)}")]
        );
    }
}
