using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Areas;

public sealed record CountryView(Country Country, IReadOnlyList<ForecastSetup> Setups);

/// <param name="Codes">Empty for all of the caller's countries.</param>
[AnyUser]
public sealed record ListCountries(IReadOnlyList<CountryCode> Codes) : IQuery<IReadOnlyList<CountryView>>;

internal sealed class ListCountriesHandler(AtlasReader atlasReader, Caller caller)
    : IRequestHandler<ListCountries, IReadOnlyList<CountryView>>
{
    public async Task<IReadOnlyList<CountryView>> Handle(ListCountries request, CancellationToken cancellationToken)
    {
        var atlas = await atlasReader.GetAsync(cancellationToken);
        return
        [
            .. atlas
                .Countries.Where(country =>
                    caller.Grants.Covers(country.Code) && (request.Codes.Count == 0 || request.Codes.Contains(country.Code))
                )
                .Select(country => new CountryView(country, [.. atlas.Setups(country)])),
        ];
    }
}
