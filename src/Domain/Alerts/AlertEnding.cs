namespace FloodPlatform.Domain.Alerts;

/// <summary>Remembers that a message was ended, in case it arrives after the one that ended it.</summary>
public sealed class AlertEnding(string source, string key, CapStatus status, DateTimeOffset at)
{
    public long Id { get; private init; }

    public string Source { get; private init; } = source;

    public string Key { get; private init; } = key;

    /// <summary>Of the message that ended it: a test cannot cancel a real warning.</summary>
    public CapStatus Status { get; private init; } = status;

    public DateTimeOffset At { get; private init; } = at;
}
