namespace FloodPlatform.Domain.Common;

public enum Refusal
{
    Invalid,
    Unauthenticated,
    Forbidden,
    NotFound,

    /// <summary>A country or hazard that is not set up: a bad value in a body, a missing resource in a path.</summary>
    NotSetUp,
    Conflict,
    TooLarge,
    Throttled,

    /// <summary>What is asked for depends on an outside service that has not delivered.</summary>
    Unavailable,
}

/// <summary>A request that is turned down for a reason its sender can act on. Nothing has changed.</summary>
public class RefusalException(Refusal kind, string message, string? field = null) : Exception(message)
{
    public Refusal Kind { get; } = kind;

    public string? Field { get; } = field;

    public static RefusalException Invalid(string field, string message) => new(Refusal.Invalid, message, field);

    public static RefusalException TooLarge(string field, FormattableString message) =>
        new(Refusal.TooLarge, FormattableString.Invariant(message), field);

    public static RefusalException NotFound(string message) => new(Refusal.NotFound, message);

    public static RefusalException Forbidden(string message) => new(Refusal.Forbidden, message);

    public static RefusalException Conflict(string message) => new(Refusal.Conflict, message);
}
