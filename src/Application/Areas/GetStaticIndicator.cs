using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Areas;

/// <param name="PlaceCode">An event's name where the value is a whole event's.</param>
public sealed record PlaceValue(string PlaceCode, double? Value);

[AnyUser]
public sealed record GetStaticIndicator(CountryCode Country, int Level, string Indicator) : IQuery<IReadOnlyList<PlaceValue>>, IInCountry;

internal sealed class GetStaticIndicatorHandler(IDatabase database, AtlasReader atlasReader)
    : IRequestHandler<GetStaticIndicator, IReadOnlyList<PlaceValue>>
{
    public async Task<IReadOnlyList<PlaceValue>> Handle(GetStaticIndicator request, CancellationToken cancellationToken)
    {
        var country = (await atlasReader.GetAsync(cancellationToken)).Country(request.Country).Code;
        var indicator = await database.StaticIndicators.SingleOrDefaultAsync(
            item => item.Country == country && item.Level == request.Level && item.Name == request.Indicator,
            cancellationToken
        );
        return [.. indicator?.Values.Select(value => new PlaceValue(value.Key.ToString(), value.Value)) ?? []];
    }
}
