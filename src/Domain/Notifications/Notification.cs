using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Notifications;

public sealed record Email(string Subject, string Html);

/// <summary>A message that a run called for, stored in the transaction that caused it.</summary>
public sealed class Notification(CountryCode country, Hazard hazard, IReadOnlyList<EventName> eventNames, Email email, DateTimeOffset createdAt)
{
    public long Id { get; private init; }

    public CountryCode Country { get; private init; } = country;

    public Hazard Hazard { get; private init; } = hazard;

    public IReadOnlyList<EventName> EventNames { get; private init; } = eventNames;

    public Email Email { get; private init; } = email;

    public DateTimeOffset CreatedAt { get; private init; } = createdAt;
}
