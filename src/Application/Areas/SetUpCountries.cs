using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Areas;

public sealed record CountrySetup(CountryCode Code, CountryProfile Profile, IReadOnlyList<HazardSettings> Settings);

[Allow(Role.Admin)]
public sealed record SetUpCountries(IReadOnlyList<CountrySetup> Countries) : ICommand<Unit>;

internal sealed class SetUpCountriesValidator : AbstractValidator<SetUpCountries>
{
    public SetUpCountriesValidator()
    {
        RuleFor(request => request.Countries).Unique(country => country.Code);
        RuleForEach(request => request.Countries)
            .ChildRules(country =>
            {
                country.RuleFor(setup => setup.Profile.TimeZone).TimeZone().OverridePropertyName("timeZone");
                country.RuleFor(setup => setup.Profile.Issuer!).SetValidator(new IssuerValidator()).OverridePropertyName("issuer");
                country.RuleFor(setup => setup.Settings).Unique(settings => settings.Hazard);
                country
                    .RuleForEach(setup => setup.Settings)
                    .SetValidator(new HazardSettingsValidator())
                    .OverridePropertyName("countryDisasterSettings");
            });
    }
}

internal sealed class SetUpCountriesHandler(IDatabase database) : IRequestHandler<SetUpCountries, Unit>
{
    public async Task<Unit> Handle(SetUpCountries request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Areas, cancellationToken);
        foreach (var setup in request.Countries)
        {
            var country = await database.Countries.FindAsync([setup.Code], cancellationToken)
                ?? database.Countries.Add(new Country(setup.Code)).Entity;
            var uprooted = country.Hazards.Where(old =>
                !setup.Settings.Any(next => next.Hazard == old.Hazard && next.DefaultAdminLevel == old.DefaultAdminLevel)
            );
            foreach (var hazard in uprooted.Select(settings => settings.Hazard))
            {
                await database.LockAsync(DataScope.Forecast(setup.Code, hazard), cancellationToken);
                if (
                    await database.Events.AnyAsync(
                        item => item.Country == setup.Code && item.Hazard == hazard && !item.IsClosed,
                        cancellationToken
                    )
                )
                {
                    throw RefusalException.Conflict(
                        $"{setup.Code} has open {hazard} events, so that type cannot be removed or given another defaultAdminLevel now"
                    );
                }
            }

            country.SetUp(setup.Profile, setup.Settings);
        }

        return Unit.Value;
    }
}
