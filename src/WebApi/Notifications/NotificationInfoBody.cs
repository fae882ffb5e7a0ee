using System.Text.Json;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.WebApi.Notifications;

/// <summary>The objects are keyed by disaster type.</summary>
/// <example>
/// {"countryCodeISO3": "VDL", "triggerStatement": {"floods": "The protocol is triggered by a 5-year flood."},
///  "useWhatsapp": {"floods": false}, "linkSocialMediaType": "WhatsApp", "linkSocialMediaUrl": "https://chat.example/vdl"}
/// </example>
public sealed record NotificationInfoBody(
    string? CountryCodeISO3,
    IReadOnlyDictionary<string, string>? TriggerStatement,
    IReadOnlyDictionary<string, string>? Logo,
    IReadOnlyDictionary<string, bool>? UseWhatsapp,
    IReadOnlyDictionary<string, IReadOnlyDictionary<string, JsonElement>>? WhatsappMessage,
    string? LinkSocialMediaType,
    string? LinkSocialMediaUrl,
    string? LinkVideo,
    string? LinkPdf,
    string? ExternalEarlyActionForm
)
{
    internal NotificationSettings ToSettings() =>
        new()
        {
            TriggerStatement = TriggerStatement,
            Logo = Logo,
            UseWhatsapp = UseWhatsapp,
            WhatsappMessage = WhatsappMessage,
            LinkSocialMediaType = LinkSocialMediaType,
            LinkSocialMediaUrl = LinkSocialMediaUrl,
            LinkVideo = LinkVideo,
            LinkPdf = LinkPdf,
            ExternalEarlyActionForm = ExternalEarlyActionForm,
        };
}
