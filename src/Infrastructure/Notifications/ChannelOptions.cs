namespace FloodPlatform.Infrastructure.Notifications;

public enum SmtpSecurity
{
    StartTls,
    Tls,
    None,
}

public sealed class EmailOptions
{
    /// <summary>Unset, no mail is sent.</summary>
    public string? Host { get; set; }

    public int Port { get; set; } = 587;

    public SmtpSecurity Security { get; set; }

    public string? User { get; set; }

    public string? Password { get; set; }

    public string? From { get; set; }

    /// <summary>A template here takes the place of the built-in one of its name.</summary>
    public string? TemplateFolder { get; set; }

    /// <summary>What is wrong, starting with the key; null if nothing is.</summary>
    public string? Fault() =>
        (Host ?? From) is not null
        && (Host is null || !MimeKit.MailboxAddress.TryParse(From ?? "", out var sender) || sender.Domain.Length == 0)
            ? "Host and From must both be set, From to an e-mail address"
        : Port is < 1 or > 65_535 ? "Port must be from 1 to 65535"
        : !Enum.IsDefined(Security) ? "Security must be StartTls, Tls or None"
        : EmailTemplates.Fault(TemplateFolder);
}

public sealed class WhatsappOptions
{
    /// <summary>Unset, no WhatsApp message is sent.</summary>
    public string? AccountSid { get; set; }

    public string? AuthToken { get; set; }

    /// <summary>The sending number, such as +15550100.</summary>
    public string? From { get; set; }

    public string? MessagingServiceSid { get; set; }

    /// <summary>For one of Twilio's regional hosts, or a stand-in.</summary>
    public string ApiUrl { get; set; } = "https://api.twilio.com";

    /// <inheritdoc cref="EmailOptions.Fault"/>
    public string? Fault() =>
        (AccountSid ?? AuthToken ?? From) is not null && (AccountSid is null || AuthToken is null || From is null)
            ? "AccountSid, AuthToken and From must all be set"
        : !Uri.TryCreate(ApiUrl, UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https")
            ? "ApiUrl must be an absolute http or https address"
        : null;
}

public sealed class WebhookOptions
{
    public bool AllowPrivateTargets { get; set; }
}
