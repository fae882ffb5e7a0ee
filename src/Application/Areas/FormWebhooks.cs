using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Areas;

/// <summary>Admits a form service such as KoBo, which cannot log in, by its country's shared secret. An operator's token does as well.</summary>
internal sealed class FormWebhooks(AtlasReader atlasReader, Caller caller)
{
    private static readonly AllowAttribute Staff = new(Role.Operator);

    public async Task DemandSenderAsync(CountryCode country, Hazard? hazard, string? secret, CancellationToken cancellationToken)
    {
        var atlas = await atlasReader.GetAsync(cancellationToken);
        if (caller.IsKnown)
        {
            Staff.Demand(caller);
            caller.Visible(atlas, country, hazard);
        }
        else if (secret is null || atlas.FindCountry(country)?.HasFormSecret(secret) != true)
        {
            throw new RefusalException(
                Refusal.Unauthenticated,
                "Send the country's form secret in X-Webhook-Secret, or as the password of basic authentication"
            );
        }
    }
}
