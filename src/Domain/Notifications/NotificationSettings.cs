using System.Text.Json;

namespace FloodPlatform.Domain.Notifications;

/// <summary>A country's wording and links for messages. The dictionaries are keyed by hazard.</summary>
public sealed record NotificationSettings
{
    public IReadOnlyDictionary<string, string>? TriggerStatement { get; init; }

    public IReadOnlyDictionary<string, string>? Logo { get; init; }

    public IReadOnlyDictionary<string, bool>? UseWhatsapp { get; init; }

    /// <summary>By hazard, then by template key: a text, or an object with <c>text</c> and <c>contentSid</c>.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, JsonElement>>? WhatsappMessage { get; init; }

    public string? LinkSocialMediaType { get; init; }

    public string? LinkSocialMediaUrl { get; init; }

    public string? LinkVideo { get; init; }

    public string? LinkPdf { get; init; }

    public string? ExternalEarlyActionForm { get; init; }
}
