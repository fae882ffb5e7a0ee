using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Notifications;

public enum Channel
{
    Email,
    Whatsapp,
    Webhook,
}

public enum Topic
{
    Forecast,
    ForecastEnded,

    /// <summary>The answer to somebody's WhatsApp message.</summary>
    Reply,
    CommunityReport,
    Alert,
    Overdue,
}

/// <param name="Text">An email's plain text, a WhatsApp message, or a webhook's JSON.</param>
public sealed record Content(string Text)
{
    public string? Subject { get; init; }

    public string? Html { get; init; }

    /// <summary>The events whose map images the HTML shows, as <c>cid:map-0</c> and so on.</summary>
    public IReadOnlyList<EventName> Images { get; init; } = [];

    /// <summary>A WhatsApp template that Twilio has approved, sent in place of the text.</summary>
    public string? ContentSid { get; init; }

    public IReadOnlyList<string> Variables { get; init; } = [];
}

/// <summary>What a notification is about.</summary>
/// <param name="Cause">The id of the incoming message that it answers.</param>
public sealed record Occasion(
    Topic Topic,
    CountryCode? Country = null,
    Hazard? Hazard = null,
    IReadOnlyList<EventName>? Events = null,
    string? Cause = null
);

/// <summary>One message on one channel, stored in the transaction that caused it.</summary>
public sealed class Notification
{
    public Notification(Channel channel, Occasion occasion, Content content, int recipientCount, DateTimeOffset createdAt)
    {
        (Channel, Content, RecipientCount, CreatedAt) = (channel, content, recipientCount, createdAt);
        (Topic, Country, Hazard, EventNames, Cause) = (
            occasion.Topic,
            occasion.Country,
            occasion.Hazard,
            occasion.Events ?? [],
            occasion.Cause
        );
    }

    private Notification() { }

    public long Id { get; private init; }

    public Channel Channel { get; private init; }

    public Topic Topic { get; private init; }

    public CountryCode? Country { get; private init; }

    public Hazard? Hazard { get; private init; }

    public IReadOnlyList<EventName> EventNames { get; private init; } = [];

    public string? Cause { get; private init; }

    public Content Content { get; private init; } = null!;

    /// <summary>For how many it was queued; none on a channel that is not configured.</summary>
    public int RecipientCount { get; private init; }

    public DateTimeOffset CreatedAt { get; private init; }
}
