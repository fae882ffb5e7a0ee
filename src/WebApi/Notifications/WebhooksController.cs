using System.Text.Json.Serialization;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.WebApi.Notifications;

/// <summary>Each filter that is left out admits all.</summary>
/// <example>{"url": "https://sirens.vdl.example/hook", "country": "VDL", "hazard": "dengue", "minLevel": "Moderate"}</example>
/// <param name="MinLevel">A CAP severity: Minor, Moderate, Severe or Extreme. A forecast trigger is Severe.</param>
/// <param name="AreaId">Alerts whose outline overlaps this area.</param>
/// <param name="Origins">Any of official, forecast and observed.</param>
public sealed record SubscriptionBody(
    string? Url,
    string? Country,
    string? Hazard,
    string? MinLevel,
    long? AreaId,
    IReadOnlyList<string?>? Origins
)
{
    internal Subscribe ToCommand() =>
        Fields.Read(read => new Subscribe(
            read.Text(Url),
            new AlertInterest(
                read.Optional<CountryCode>(Country),
                Hazard is null ? null : read.Value<Hazard>(Hazard),
                read.Choice<Severity>(MinLevel),
                AreaId,
                Origins is null ? null : read.Each(Origins, origin => read.Choice<AlertOrigin>(origin, "") ?? default)
            )
        ));
}

/// <param name="Secret">For checking signatures; shown only when the subscription is made.</param>
public sealed record SubscriptionReply(
    Guid Id,
    string Url,
    CountryCode? Country,
    Hazard? Hazard,
    string? MinLevel,
    long? AreaId,
    IReadOnlyList<AlertOrigin>? Origins,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Secret
)
{
    internal static SubscriptionReply Of(Subscription item) =>
        new(
            item.Id,
            item.Url,
            item.Interest.Country,
            item.Interest.Hazard,
            item.Interest.MinLevel?.ToString(),
            item.Interest.AreaId,
            item.Interest.Origins,
            null
        );
}

[Tags("Notifications")]
[Route("v1/webhooks")]
public sealed class WebhooksController : ApiController
{
    /// <summary>List the webhook subscriptions</summary>
    [HttpGet, Sends<ListSubscriptions>]
    public async Task<Page<SubscriptionReply>> List([FromQuery] Paging paging) =>
        paging.ToRequest().CutByPosition(await Send(new ListSubscriptions())).Select(SubscriptionReply.Of);

    /// <summary>Subscribe a webhook to forecasts, observed states and official warnings</summary>
    [HttpPost, Sends<Subscribe>]
    [ProducesResponseType<SubscriptionReply>(201)]
    public async Task<IActionResult> Create(SubscriptionBody body)
    {
        var subscription = await Send(body.ToCommand());
        return Created201(SubscriptionReply.Of(subscription) with { Secret = subscription.Secret });
    }

    /// <summary>Remove a subscription</summary>
    [HttpDelete("{id}"), Sends<Unsubscribe>]
    [ProducesResponseType(204)]
    public Task<IActionResult> Remove(Guid id) => SendForNoContent(new Unsubscribe(id));
}
