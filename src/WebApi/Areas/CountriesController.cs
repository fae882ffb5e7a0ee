using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Areas;
using FloodPlatform.WebApi.Notifications;

namespace FloodPlatform.WebApi.Areas;

[Tags("Areas")]
[Route("api/country")]
public sealed class CountriesController : ApiController
{
    /// <summary>List your countries with their settings</summary>
    /// <param name="countryCodesISO3">Separated by commas.</param>
    /// <param name="minimalInfo">Leaves out the settings.</param>
    [HttpGet, CachedRead(DataKinds.Areas)]
    public async Task<IEnumerable<CountryReply>> List(string? countryCodesISO3, bool minimalInfo = false)
    {
        var codes = Fields.Read(read => read.Values<CountryCode>(CommaList.Split(countryCodesISO3), nameof(countryCodesISO3)));
        return (await Send(new ListCountries(codes))).Select(view => CountryReply.Of(view, minimalInfo));
    }

    /// <summary>Create countries, or replace their settings</summary>
    [HttpPost, Sends<SetUpCountries>]
    [ProducesResponseType(201)]
    public Task<IActionResult> SetUp(CountriesBody body) => SendAndCreate(body.ToCommand());

    /// <summary>Set the wording and links of countries' messages</summary>
    [HttpPost("notification-info"), Sends<SetUpNotifications>]
    [ProducesResponseType(201)]
    public Task<IActionResult> SetUpNotifications(IReadOnlyList<NotificationInfoBody?> body) =>
        SendAndCreate(
            Fields.Read(read => new SetUpNotifications(
                read.Each(body, item => (read.Value<CountryCode>(item.CountryCodeISO3), item.ToSettings()))
            ))
        );
}
