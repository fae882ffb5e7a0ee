using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

/// <summary>A delivery with what it takes to send it.</summary>
/// <param name="Subscription">For a webhook; null if it has been removed.</param>
/// <param name="Images">In the order of <see cref="Content.Images"/>; null for one that is gone.</param>
public sealed record Outgoing(Delivery Delivery, Content Content, Subscription? Subscription, IReadOnlyList<byte[]?> Images);

/// <param name="isPermanent">Trying again would get the same refusal.</param>
public sealed class DeliveryException(string message, bool isPermanent = false) : Exception(message)
{
    public bool IsPermanent => isPermanent;
}

public interface IChannelSender
{
    Channel Channel { get; }

    bool IsConfigured { get; }

    /// <summary>Gives the provider's id for the message, if it has one.</summary>
    /// <exception cref="DeliveryException">The channel did not take it.</exception>
    Task<string?> SendAsync(Outgoing message, CancellationToken cancellationToken);
}

public interface IWebhookTargets
{
    /// <summary>Why nothing may be sent there, or null. A name is judged only when it is used, by the addresses it then has.</summary>
    string? Objection(Uri url);
}

public interface ITwilioSignatures
{
    bool IsValid(string url, IReadOnlyDictionary<string, string> form, string signature);
}

public interface IEmailWriter
{
    /// <param name="images">The events that have a map image.</param>
    Task<Content> WriteActiveAsync(
        ForecastSetup setup,
        IReadOnlyList<EventView> events,
        IReadOnlyList<EventName> images,
        DateTimeOffset now
    );

    Task<Content> WriteEndedAsync(ForecastSetup setup, IReadOnlyList<ForecastEvent> events, DateTimeOffset now);
}
