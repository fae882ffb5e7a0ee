using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Alerts;

public enum AlertOrigin
{
    Official,
    Forecast,
    Observed,
}

/// <summary>Where a message came from.</summary>
/// <param name="Source">References count only within it.</param>
/// <param name="Thread">Names the warning of which this message is one revision.</param>
/// <param name="IsListed">Its source keeps saying whether it stands, so without an expiry it lasts until that stops.</param>
public sealed record Provenance(
    AlertOrigin Origin,
    string Source,
    string Thread,
    string Attribution,
    bool IsListed = false,
    CountryCode? Country = null,
    Hazard? Hazard = null
);

/// <summary>One CAP message, received or issued, and for how long it stands.</summary>
public sealed class Alert
{
    public static readonly TimeSpan DefaultLife = TimeSpan.FromHours(24);

    public Alert(CapMessage message, Provenance from)
    {
        (Origin, Source, Thread, Attribution, Country, Hazard) = (
            from.Origin,
            from.Source,
            from.Thread,
            from.Attribution,
            from.Country,
            from.Hazard
        );
        (MessageId, Key, Sent, Status, Type, IsPublic) = (
            message.Id,
            message.Id.Key(),
            message.Id.Sent,
            message.Status,
            message.Type,
            message.IsPublic
        );
        LapsesAt = from.IsListed ? null : Sent + DefaultLife;
        Title = message.Infos is [var first, ..] ? Wording.Excerpt(first.Headline ?? first.Event, 200) : null;
        InFeedUntil = Origin == AlertOrigin.Official ? null : message.Infos[0].Expires;
        Rewrite(message);
    }

    private Alert() { }

    public long Id { get; private init; }

    public AlertOrigin Origin { get; private init; }

    public string Source { get; private init; } = "";

    public string Thread { get; private init; } = "";

    public string Attribution { get; private init; } = "";

    /// <summary>For one that we issued.</summary>
    public CountryCode? Country { get; private init; }

    /// <summary>For one that we issued from a forecast.</summary>
    public Hazard? Hazard { get; private init; }

    public MessageId MessageId { get; private init; } = null!;

    public string Key { get; private init; } = "";

    public DateTimeOffset Sent { get; private init; }

    public CapStatus Status { get; private init; }

    public CapMessageType Type { get; private init; }

    public bool IsPublic { get; private init; }

    public string? Title { get; private init; }

    public IReadOnlyList<Warning> Warnings { get; private set; } = [];

    /// <summary>For the last message of one of our chains, be it a Cancel: how long aggregators need to be shown it.</summary>
    public DateTimeOffset? InFeedUntil { get; private set; }

    /// <summary>When the message that replaced or cancelled it was sent.</summary>
    public DateTimeOffset? SupersededAt { get; private set; }

    /// <summary>When it was found missing from its source's snapshot.</summary>
    public DateTimeOffset? WithdrawnAt { get; private set; }

    /// <summary>The end of those of its warnings that name none; null while its source lists it.</summary>
    public DateTimeOffset? LapsesAt { get; private set; }

    /// <summary>From this moment on none of its warnings stands. Kept for the index.</summary>
    public DateTimeOffset Until { get; private set; }

    /// <summary>Rises with each change, so that a copy in memory can be checked cheaply.</summary>
    public int Revision { get; private set; }

    public bool HasEnded => (SupersededAt ?? WithdrawnAt) is not null;

    public DateTimeOffset EndOf(Warning warning) => warning.Main().Expires ?? LapsesAt ?? Instants.Latest;

    /// <summary>Whether the two warn of the same, whatever their identifiers and translations.</summary>
    public bool SaysTheSameAs(Alert other) => Warnings.Select(Gist).SequenceEqual(other.Warnings.Select(Gist));

    public bool Has(string language) =>
        Warnings.Any(warning => warning.Translations.Any(info => info.Language.Equals(language, StringComparison.OrdinalIgnoreCase)));

    public void AddTranslation(CapMessage message)
    {
        Warnings = Warning.Group(
            Warnings.SelectMany(warning => warning.Blocks()).Concat(message.Warnings().Where(info => !Has(info.Language)))
        );
        Changed();
    }

    /// <summary>For a source that overwrites a file without giving it a new identifier.</summary>
    public void Rewrite(CapMessage message)
    {
        Warnings = Warning.Group(message.Warnings());
        Changed();
    }

    public void Supersede(DateTimeOffset at)
    {
        (SupersededAt, InFeedUntil) = (SupersededAt < at ? SupersededAt : at, null);
        Changed();
    }

    /// <summary>Its source no longer lists it. A snapshot ends it so; an index of recent messages does not.</summary>
    public void Unlist(DateTimeOffset now, bool isSnapshot) =>
        Set(isSnapshot ? WithdrawnAt ?? now : WithdrawnAt, isSnapshot ? LapsesAt : LapsesAt ?? new[] { now, Sent + DefaultLife }.Max());

    public void Relist() => Set(null, null);

    private static object Gist(Warning warning) =>
        warning.Main() is var info
            ? (
                info.Event,
                info.Severity,
                info.Urgency,
                info.Certainty,
                info.Onset,
                info.Expires,
                info.Headline,
                info.Description,
                info.Instruction,
                info.Shape is null ? "" : Digest.Of(info.Shape.Wkb)
            )
            : 0;

    private void Set(DateTimeOffset? withdrawnAt, DateTimeOffset? lapsesAt)
    {
        if ((withdrawnAt, lapsesAt) != (WithdrawnAt, LapsesAt))
        {
            (WithdrawnAt, LapsesAt) = (withdrawnAt, lapsesAt);
            Changed();
        }
    }

    private void Changed()
    {
        Until = new[]
        {
            Warnings.Select(EndOf).DefaultIfEmpty(Instants.Earliest).Max(),
            SupersededAt ?? Instants.Latest,
            WithdrawnAt ?? Instants.Latest,
        }.Min();
        Revision++;
    }
}
