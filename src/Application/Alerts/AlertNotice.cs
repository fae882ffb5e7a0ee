namespace FloodPlatform.Application.Alerts;

/// <summary>A change of alerts as webhooks and the stream tell it. For an ending, level and area are those of what ended.</summary>
/// <param name="Id">Of the message that brought the change; null if the warning merely left its source.</param>
/// <param name="Replaces">The ids of the alerts that no longer stand.</param>
/// <param name="Url">Of the CAP document.</param>
public sealed record AlertNotice(
    string Change,
    long? Id,
    IReadOnlyList<long> Replaces,
    string Origin,
    string? Country,
    string? Hazard,
    string Identifier,
    string Sender,
    string Sent,
    string Status,
    string Event,
    string Severity,
    string Urgency,
    string Certainty,
    string? Headline,
    string? Description,
    string? Instruction,
    string? Onset,
    string? Expires,
    string? AreaDescription,
    IReadOnlyList<long> AreaIds,
    string Attribution,
    string? Url
)
{
    internal static AlertNotice Of(AlertNews news, SiteOptions site)
    {
        var (subject, message) = (news.Subject, news.Alert ?? news.Subject);
        var warning = subject.Warnings.MaxBy(warning => warning.Main().Severity)!;
        var (main, text) = (warning.Main(), warning.In(null));
        return new AlertNotice(
            news.Change.ToWords(),
            news.Alert?.Id,
            [.. news.Replaced.Select(alert => alert.Id)],
            subject.Origin.ToWords(),
            subject.Country?.ToString(),
            subject.Hazard?.ToString(),
            message.MessageId.Identifier,
            message.MessageId.Sender,
            message.Sent.ToIso(),
            message.Status.ToString(),
            text.Event,
            main.Severity.ToString(),
            main.Urgency.ToString(),
            main.Certainty.ToString(),
            text.Headline,
            text.Description,
            text.Instruction,
            main.Onset?.ToIso(),
            main.Expires?.ToIso(),
            main.AreaDescription,
            main.AreaIds,
            subject.Attribution,
            news.Alert is null ? null : site.Link(FormattableString.Invariant($"/v1/alerts/{news.Alert.Id}.xml"))
        );
    }
}
