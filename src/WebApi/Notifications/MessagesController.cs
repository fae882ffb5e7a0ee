using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.WebApi.Notifications;

/// <param name="MessageId">What the recipient sees as the Message-ID or webhook-id.</param>
/// <param name="Recipient">An address, a phone number or a subscription's id.</param>
/// <param name="ProviderStatus">What Twilio last reported.</param>
public sealed record MessageReply(
    long Id,
    Guid MessageId,
    Channel Channel,
    Topic Topic,
    string Recipient,
    CountryCode? Country,
    Hazard? Hazard,
    string? Subject,
    string Text,
    DeliveryStatus Status,
    DateTimeOffset CreatedAt,
    DateTimeOffset? SentAt,
    int Attempts,
    DateTimeOffset? NextAttemptAt,
    string? LastError,
    string? ProviderId,
    string? ProviderStatus
)
{
    internal static MessageReply Of(Delivery delivery)
    {
        var notification = delivery.Notification;
        return new MessageReply(
            delivery.Id,
            delivery.MessageId,
            delivery.Channel,
            notification.Topic,
            delivery.Recipient,
            notification.Country,
            notification.Hazard,
            notification.Content.Subject,
            notification.Content.Text,
            delivery.Status,
            notification.CreatedAt,
            delivery.SentAt,
            delivery.Attempts,
            delivery.Status == DeliveryStatus.Pending ? delivery.NextAttemptAt : null,
            delivery.LastError,
            delivery.ProviderId,
            delivery.ProviderStatus
        );
    }
}

[Tags("Notifications")]
[Route("v1/messages")]
public sealed class MessagesController : ApiController
{
    /// <summary>List who was told what and when, newest first</summary>
    /// <param name="status">pending, sent, failed or not-configured.</param>
    /// <param name="channel">email, whatsapp or webhook.</param>
    [HttpGet, Sends<ListMessages>]
    public async Task<Page<MessageReply>> List(string? status, string? channel, [FromQuery] Paging paging) =>
        (
            await Send(
                Fields.Read(read => new ListMessages(
                    read.Choice<DeliveryStatus>(status),
                    read.Choice<Channel>(channel),
                    paging.ToRequest()
                ))
            )
        ).Select(MessageReply.Of);

    /// <summary>Send again a message that failed, or whose channel was not configured</summary>
    [HttpPost("{id}/resend"), Sends<SendMessageAgain>]
    public async Task<MessageReply> SendAgain(long id) => MessageReply.Of(await Send(new SendMessageAgain(id)));
}
