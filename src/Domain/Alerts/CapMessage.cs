using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Alerts;

public enum CapStatus
{
    Unknown,
    Actual,
    Exercise,
    System,
    Test,
    Draft,
}

public enum CapMessageType
{
    Alert,
    Update,
    Cancel,
    Ack,
    Error,
}

/// <summary>In rising order.</summary>
public enum Severity
{
    Unknown,
    Minor,
    Moderate,
    Severe,
    Extreme,
}

public enum Urgency
{
    Unknown,
    Past,
    Future,
    Expected,
    Immediate,
}

public enum Certainty
{
    Unknown,
    Unlikely,
    Possible,
    Likely,
    Observed,
}

/// <summary>What identifies a CAP message. Times compare as instants.</summary>
public sealed record MessageId(string Sender, string Identifier, DateTimeOffset Sent)
{
    public string Key() => Digest.Of($"{Sender}\n{Identifier}\n{Sent.ToIso()}");
}

/// <summary>Names repeat, so these come in lists.</summary>
public sealed record NamedValue(string Name, string Value);

/// <summary>One CAP <c>info</c> block, with its areas joined.</summary>
public sealed record CapInfo(string Language, string Event, Severity Severity, Urgency Urgency, Certainty Certainty)
{
    public string? Category { get; init; }

    public IReadOnlyList<string> ResponseTypes { get; init; } = [];

    public DateTimeOffset? Effective { get; init; }

    public DateTimeOffset? Onset { get; init; }

    public DateTimeOffset? Expires { get; init; }

    public string? SenderName { get; init; }

    public string? Headline { get; init; }

    public string? Description { get; init; }

    public string? Instruction { get; init; }

    public string? Web { get; init; }

    public string? AreaDescription { get; init; }

    public IReadOnlyList<NamedValue> EventCodes { get; init; } = [];

    public IReadOnlyList<NamedValue> Parameters { get; init; } = [];

    public IReadOnlyList<NamedValue> Geocodes { get; init; } = [];

    /// <summary>The geocodes of areas that bring no outline of their own.</summary>
    public IReadOnlyList<string> UnplacedCodes { get; init; } = [];

    /// <summary>For one that we issue: its areas, whose true outlines place it.</summary>
    public IReadOnlyList<long> AreaIds { get; init; } = [];

    public Shape? Shape { get; init; }
}

public sealed record CapMessage(
    MessageId Id,
    CapStatus Status,
    CapMessageType Type,
    bool IsPublic,
    IReadOnlyList<MessageId> References,
    IReadOnlyList<CapInfo> Infos
)
{
    public string? Note { get; init; }

    /// <summary>An Update supersedes, and a Cancel withdraws, what it references. Nothing else does.</summary>
    public IEnumerable<MessageId> Ends() =>
        Type is CapMessageType.Update or CapMessageType.Cancel ? References.Where(reference => reference.Key() != Id.Key()) : [];

    /// <summary>A Cancel may still say Severe, and an all-clear may still be far from expiry. Neither warns.</summary>
    public IEnumerable<CapInfo> Warnings() =>
        Type is CapMessageType.Alert or CapMessageType.Update
            ? Infos.Where(info => !info.ResponseTypes.Contains("AllClear", StringComparer.OrdinalIgnoreCase))
            : [];
}
