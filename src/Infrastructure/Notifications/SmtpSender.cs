using FloodPlatform.Application.Notifications;
using FloodPlatform.Domain.Notifications;
using MailKit.Net.Smtp;
using MailKit.Security;
using Microsoft.Extensions.Options;
using MimeKit;

namespace FloodPlatform.Infrastructure.Notifications;

/// <summary>Sends each recipient a blind copy of their own, so that one bad address holds up nobody else and a retry reaches nobody twice.</summary>
internal sealed class SmtpSender(IOptions<EmailOptions> options) : IChannelSender
{
    public Channel Channel => Channel.Email;

    public bool IsConfigured => options.Value.Host is not null;

    public async Task<string?> SendAsync(Outgoing message, CancellationToken cancellationToken)
    {
        var (settings, from) = (options.Value, MailboxAddress.Parse(options.Value.From!));
        var recipient = MailboxAddress.TryParse(message.Delivery.Recipient, out var parsed)
            ? parsed
            : throw new DeliveryException("This is no address that mail can go to", isPermanent: true);
        using var mail = Compose(message, from);

        // MailKit would refuse a server whose revocation list it cannot fetch, as behind a firewall or with an agency's own authority.
        using var smtp = new SmtpClient { CheckCertificateRevocation = false };
        var security = settings.Security switch
        {
            SmtpSecurity.StartTls => SecureSocketOptions.StartTls,
            SmtpSecurity.Tls => SecureSocketOptions.SslOnConnect,
            _ => SecureSocketOptions.None,
        };
        await smtp.ConnectAsync(settings.Host!, settings.Port, security, cancellationToken);
        if (settings.User is not null)
        {
            await smtp.AuthenticateAsync(settings.User, settings.Password ?? "", cancellationToken);
        }

        try
        {
            await smtp.SendAsync(mail, from, [recipient], cancellationToken);
        }
        catch (SmtpCommandException refusal)
            when (refusal is { ErrorCode: SmtpErrorCode.RecipientNotAccepted, StatusCode: >= (SmtpStatusCode)550 })
        {
            // Any other refusal may be a fault in our settings, and the message should go once that is mended.
            throw new DeliveryException($"The mail server refused the recipient: {refusal.Message}", isPermanent: true);
        }

        // The message is accepted, whatever becomes of the goodbye.
        await smtp.DisconnectAsync(quit: true, cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return null;
    }

    private static MimeMessage Compose(Outgoing message, MailboxAddress from)
    {
        var body = new BodyBuilder { TextBody = message.Content.Text, HtmlBody = message.Content.Html };
        foreach (var (index, png) in message.Images.Index().Where(image => image.Item is not null))
        {
            body.LinkedResources.Add($"{EmailModel.ImageId(index)}.png", png!, new ContentType("image", "png")).ContentId =
                EmailModel.ImageId(index);
        }

        return new MimeMessage([from], [new GroupAddress("undisclosed-recipients")], message.Content.Subject ?? "", body.ToMessageBody())
        {
            MessageId = $"{message.Delivery.MessageId:N}@{from.Domain}",
            Date = message.Delivery.Notification.CreatedAt,
            Headers = { { HeaderId.AutoSubmitted, "auto-generated" } },
        };
    }
}
