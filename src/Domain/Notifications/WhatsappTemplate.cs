using System.Text.Json;
using System.Text.RegularExpressions;

namespace FloodPlatform.Domain.Notifications;

/// <summary>A country's wording of one WhatsApp message, with placeholders in square brackets.</summary>
public sealed partial record WhatsappTemplate(string Text, string? ContentSid)
{
    /// <summary>Twilio's limit.</summary>
    public const int LongestMessage = 1600;

    private static readonly Dictionary<string, string> Defaults = new()
    {
        ["initial-single-event"] =
            "A [hazard] [alertState] is in force for *[eventName]*, expected from [startTimeEvent]. Reply to this message for details.",
        ["initial-multi-event"] =
            "[nrEvents] [hazard] events are forecast, the first from [startTimeFirstEvent]. Reply to this message for details.",
        ["follow-up"] =
            "[hazard] [alertState] for *[eventName]*, expected from [startTimeEvent].\n[adminAreaLabel] exposed: [nrAlertAreas]\n[areaList]",
        ["whatsapp-group"] = "Coordinate with your team. [whatsappGroupLink] [externalActionsForm]",
        ["trigger-finished"] = "The [hazard] forecast for *[eventName]*, first announced on [firstIssuedDate], is now below the trigger.",
        ["no-trigger-old-event"] = "The [hazard] event that was first announced on [firstIssuedDate] is no longer forecast.",
        ["no-trigger"] = "No [hazard] event is forecast for [country].",
        ["community-notification"] = "A volunteer in [country] has sent a report. See the dashboard.",
    };

    private static readonly Dictionary<string, string> OlderNames = new()
    {
        ["triggerState"] = "alertState",
        ["nrTriggeredAreas"] = "nrAlertAreas",
        ["startDate"] = "firstIssuedDate",
    };

    public static WhatsappTemplate For(NotificationSettings? settings, string hazard, string key) =>
        settings?.WhatsappMessage?.GetValueOrDefault(hazard)?.GetValueOrDefault(key) switch
        {
            { ValueKind: JsonValueKind.String } text when text.GetString() is [_, ..] own => new(own, null),
            { ValueKind: JsonValueKind.Object } both => new(Member(both, "text") ?? Defaults[key], Member(both, "contentSid")),
            _ => new(Defaults[key], null),
        };

    /// <summary>As one approved template, or as however many messages its length needs. A value is never read for placeholders itself.</summary>
    public IReadOnlyList<Content> Fill(IReadOnlyDictionary<string, string> values)
    {
        string? ValueOf(Match placeholder) =>
            values.GetValueOrDefault(OlderNames.GetValueOrDefault(placeholder.Groups[1].Value, placeholder.Groups[1].Value));
        var text = Placeholder().Replace(Text, placeholder => ValueOf(placeholder) ?? placeholder.Value).Trim();
        return ContentSid is null
            ? [.. Split(text).Select(part => new Content(part))]
            :
            [
                new Content(text)
                {
                    ContentSid = ContentSid,
                    Variables =
                    [
                        .. Placeholder()
                            .Matches(Text)
                            .DistinctBy(placeholder => placeholder.Value)
                            .Select(ValueOf)
                            .OfType<string>()
                            .Select(value => value.ReplaceLineEndings(" ")),
                    ],
                },
            ];
    }

    /// <summary>At a line break if there is one, and never inside a character.</summary>
    private static IEnumerable<string> Split(string text)
    {
        while (text.Length > LongestMessage)
        {
            var cut =
                text.LastIndexOf('\n', LongestMessage) is > 0 and var line ? line
                : char.IsLowSurrogate(text[LongestMessage]) ? LongestMessage - 1
                : LongestMessage;
            yield return text[..cut];
            text = text[cut..].TrimStart();
        }

        yield return text;
    }

    private static string? Member(JsonElement json, string name) =>
        json.TryGetProperty(name, out var member) && member.ToString() is [_, ..] text ? text : null;

    [GeneratedRegex(@"\[([A-Za-z]+)\]")]
    private static partial Regex Placeholder();
}
