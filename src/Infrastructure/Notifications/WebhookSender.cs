using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Notifications;
using Microsoft.Extensions.Options;

namespace FloodPlatform.Infrastructure.Notifications;

/// <summary>Posts and signs as the Standard Webhooks specification describes.</summary>
internal sealed class WebhookSender : IChannelSender, IWebhookTargets, IDisposable
{
    private const string NotPublic = "The url leads to a private or link-local address; Webhooks:AllowPrivateTargets permits that";

    private readonly bool _allowPrivate;
    private readonly TimeProvider _clock;
    private readonly HttpClient _http;

    public WebhookSender(IOptions<WebhookOptions> options, TimeProvider clock)
    {
        (_allowPrivate, _clock) = (options.Value.AllowPrivateTargets, clock);

        // A redirect or a proxy would take the request past the check of its address.
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            UseCookies = false,
            ConnectCallback = ConnectAsync,
            PooledConnectionLifetime = TimeSpan.FromMinutes(2),
        };
        _http = new HttpClient(handler)
        {
            Timeout = TimeSpan.FromSeconds(15),
            DefaultRequestHeaders = { { "User-Agent", Product.UserAgent } },
        };
    }

    public Channel Channel => Channel.Webhook;

    public bool IsConfigured => true;

    public static string Sign(string secret, string id, string timestamp, string body) =>
        "v1,"
        + Convert.ToBase64String(
            HMACSHA256.HashData(
                Convert.FromBase64String(secret[Subscription.SecretPrefix.Length..]),
                Encoding.UTF8.GetBytes($"{id}.{timestamp}.{body}")
            )
        );

    public string? Objection(Uri url) =>
        !_allowPrivate && (url.IsLoopback || (IPAddress.TryParse(url.IdnHost, out var address) && !PublicAddresses.Include(address)))
            ? NotPublic
            : null;

    public async Task<string?> SendAsync(Outgoing message, CancellationToken cancellationToken)
    {
        var subscription = message.Subscription ?? throw new DeliveryException("The subscription was removed", isPermanent: true);
        var (id, timestamp) = (
            $"msg_{message.Delivery.MessageId:N}",
            _clock.GetUtcNow().ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture)
        );
        using var request = new HttpRequestMessage(HttpMethod.Post, subscription.Url)
        {
            Content = new StringContent(message.Content.Text, Encoding.UTF8, "application/json"),
            Headers =
            {
                { "webhook-id", id },
                { "webhook-timestamp", timestamp },
                { "webhook-signature", Sign(subscription.Secret, id, timestamp, message.Content.Text) },
            },
        };
        try
        {
            using var response = await _http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellationToken);
            return response.IsSuccessStatusCode
                ? null
                : throw new DeliveryException(
                    FormattableString.Invariant($"The target answered {(int)response.StatusCode}"),
                    isPermanent: response.StatusCode == HttpStatusCode.Gone
                );
        }
        catch (HttpRequestException failure) when (failure.InnerException is DeliveryException refusal)
        {
            throw refusal;
        }
    }

    public void Dispose() => _http.Dispose();

    /// <summary>Connects to the very addresses that it checked, so that a name cannot change its answer in between.</summary>
    private async ValueTask<Stream> ConnectAsync(SocketsHttpConnectionContext context, CancellationToken cancellationToken)
    {
        var addresses = await Dns.GetHostAddressesAsync(context.DnsEndPoint.Host, cancellationToken);
        if (!_allowPrivate && !Array.TrueForAll(addresses, PublicAddresses.Include))
        {
            throw new DeliveryException(NotPublic, isPermanent: true);
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(addresses, context.DnsEndPoint.Port, cancellationToken);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
