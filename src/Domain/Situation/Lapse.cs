namespace FloodPlatform.Domain.Situation;

/// <summary>A pipeline or source that the admins have been told is overdue.</summary>
public sealed class Lapse(string name)
{
    /// <summary>A source that comes and goes is one lapse, not a mail each minute.</summary>
    private static readonly TimeSpan Probation = TimeSpan.FromHours(1);

    public string Name { get; private init; } = name;

    public DateTimeOffset? RecoveredAt { get; private set; }

    /// <summary>Answers whether it is over.</summary>
    public bool Review(bool isOverdue, DateTimeOffset now) => now - (RecoveredAt = isOverdue ? null : RecoveredAt ?? now) >= Probation;
}
