namespace FloodPlatform.Domain.Notifications;

public enum DeliveryStatus
{
    Pending,

    /// <summary>The channel took it.</summary>
    Sent,
    Failed,
    NotConfigured,
}

/// <summary>A notification on its way to one recipient, and afterwards the record of that.</summary>
public sealed class Delivery
{
    /// <summary>A recipient's later messages wait for an earlier one through this many attempts, and then go ahead of it.</summary>
    public const int AttemptsInOrder = 3;

    /// <summary>How long an attempt may take before it is taken for lost with its instance.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromMinutes(2);

    private const int LongestError = 500;

    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestPause = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan GiveUpAfter = TimeSpan.FromHours(24);
    private static readonly string[] Progress = ["accepted", "queued", "sending", "sent", "delivered", "read", "undelivered", "failed"];

    public Delivery(Notification notification, string recipient, bool isConfigured)
    {
        (Notification, Channel, Recipient, MessageId) = (notification, notification.Channel, recipient, Guid.CreateVersion7());
        Queue(isConfigured, notification.CreatedAt);
    }

    private Delivery() { }

    public long Id { get; private init; }

    /// <summary>The same on every attempt, so that a recipient can tell a repeat.</summary>
    public Guid MessageId { get; private init; }

    public long NotificationId { get; private init; }

    public Notification Notification { get; private init; } = null!;

    public Channel Channel { get; private init; }

    /// <summary>An address, a phone number or a subscription's id.</summary>
    public string Recipient { get; private init; } = "";

    public DeliveryStatus Status { get; private set; }

    public DateTimeOffset QueuedAt { get; private set; }

    public int Attempts { get; private set; }

    public DateTimeOffset NextAttemptAt { get; private set; }

    public DateTimeOffset? SentAt { get; private set; }

    public string? LastError { get; private set; }

    /// <summary>Twilio's id for it.</summary>
    public string? ProviderId { get; private set; }

    public string? ProviderStatus { get; private set; }

    public void BeginAttempt(DateTimeOffset now) => (Attempts, NextAttemptAt) = (Attempts + 1, now + Lease);

    /// <summary>The provider may already have reported back that it failed.</summary>
    public void Succeed(string? providerId, DateTimeOffset now)
    {
        (ProviderId, SentAt) = (providerId ?? ProviderId, now);
        (Status, LastError) = Status == DeliveryStatus.Failed ? (Status, LastError) : (DeliveryStatus.Sent, null);
    }

    public void Fail(string error, bool isPermanent, DateTimeOffset now)
    {
        if (Status == DeliveryStatus.Pending)
        {
            LastError = Wording.Excerpt(error, LongestError);
            Status = isPermanent || now - QueuedAt >= GiveUpAfter ? DeliveryStatus.Failed : Status;
            NextAttemptAt = now + new[] { FirstPause * Math.Pow(2, Math.Min(Attempts - 1, 10)), LongestPause }.Min();
        }
    }

    /// <summary>Reports come in any order, so one never undoes a later stage.</summary>
    public void Report(string providerId, string status, string? error)
    {
        ProviderId = providerId;
        if (Array.IndexOf(Progress, status) >= Array.IndexOf(Progress, ProviderStatus))
        {
            ProviderStatus = status;
            (Status, LastError) = status is "undelivered" or "failed"
                ? (DeliveryStatus.Failed, Wording.Excerpt(error ?? status, LongestError))
                : (Status, LastError);
        }
    }

    public void SendAgain(bool isConfigured, DateTimeOffset now)
    {
        if (Status == DeliveryStatus.Sent || (Status == DeliveryStatus.Pending && LastError is null) || !isConfigured)
        {
            throw RefusalException.Conflict(
                isConfigured ? "Only a message that has failed can be sent again" : $"The channel {Channel} is not configured"
            );
        }

        Queue(isConfigured, now);
    }

    private void Queue(bool isConfigured, DateTimeOffset now)
    {
        (QueuedAt, NextAttemptAt, Attempts, ProviderStatus) = (now, now, 0, null);
        (Status, LastError) = isConfigured
            ? (DeliveryStatus.Pending, null)
            : (DeliveryStatus.NotConfigured, $"The channel {Channel} is not configured, so this was not sent");
    }
}
