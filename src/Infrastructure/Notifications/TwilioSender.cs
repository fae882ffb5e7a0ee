using System.Text.Json;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Notifications;
using Microsoft.Extensions.Options;
using Twilio.Clients;
using Twilio.Exceptions;
using Twilio.Http;
using Twilio.Rest.Api.V2010.Account;
using Twilio.Security;
using Twilio.Types;

namespace FloodPlatform.Infrastructure.Notifications;

internal sealed class TwilioSender(IOptions<WhatsappOptions> options, IOptions<SiteOptions> site)
    : IChannelSender,
        ITwilioSignatures,
        IDisposable
{
    // The library takes no cancellation token, so the limit is the client's.
    private readonly System.Net.Http.HttpClient _http = new(new ToConfiguredHost(new Uri(options.Value.ApiUrl)))
    {
        Timeout = TimeSpan.FromSeconds(30),
    };

    public Channel Channel => Channel.Whatsapp;

    public bool IsConfigured => options.Value.AccountSid is not null;

    public async Task<string?> SendAsync(Outgoing message, CancellationToken cancellationToken)
    {
        var (settings, content) = (options.Value, message.Content);
        var request = new CreateMessageOptions(new PhoneNumber($"whatsapp:{message.Delivery.Recipient}"))
        {
            From = new PhoneNumber($"whatsapp:{Domain.Identity.User.NormalizePhoneNumber(settings.From!)}"),
            MessagingServiceSid = settings.MessagingServiceSid,
            StatusCallback = site.Value.PublicUrl is null
                ? null
                : new Uri(site.Value.Link($"/api/notification/whatsapp/status?message={message.Delivery.MessageId}")),
            Body = content.ContentSid is null ? content.Text : null,
            ContentSid = content.ContentSid,
            ContentVariables =
                content.Variables.Count == 0
                    ? null
                    : JsonSerializer.Serialize(
                        content.Variables.Index().ToDictionary(variable => variable.Index + 1, variable => variable.Item)
                    ),
        };
        try
        {
            return (
                await MessageResource.CreateAsync(
                    request,
                    new TwilioRestClient(settings.AccountSid, settings.AuthToken, httpClient: new SystemNetHttpClient(_http))
                )
            ).Sid;
        }
        catch (ApiException refusal)
        {
            throw new DeliveryException(
                FormattableString.Invariant($"Twilio error {refusal.Code}: {refusal.Message}"),
                isPermanent: refusal.Status == 400
            );
        }
    }

    public bool IsValid(string url, IReadOnlyDictionary<string, string> form, string signature) =>
        IsConfigured
        && signature.Length > 0
        && Uri.IsWellFormedUriString(url, UriKind.Absolute)
        && new RequestValidator(options.Value.AuthToken).Validate(url, form.ToDictionary(), signature);

    public void Dispose() => _http.Dispose();

    private sealed class ToConfiguredHost(Uri host)
        : DelegatingHandler(new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(2) })
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            request.RequestUri = new Uri(host, request.RequestUri!.PathAndQuery);
            return base.SendAsync(request, cancellationToken);
        }
    }
}
