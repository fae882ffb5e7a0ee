using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Alerts;

public sealed record IssuedMessage(MessageId Id, DateTimeOffset Expires);

/// <summary>The messages about one flooded area or forecast event: an Alert, any Updates, and a Cancel with which the chain goes.</summary>
public sealed class AlertChain(string thread)
{
    /// <summary>A message references every earlier one that has not expired, up to this many of the newest.</summary>
    public const int MostReferences = 50;

    public string Thread { get; private init; } = thread;

    /// <summary>Starts the identifier of each of its messages.</summary>
    public Guid Name { get; private init; } = Guid.NewGuid();

    public int Length { get; private set; }

    public string Gist { get; private set; } = "";

    /// <summary>When an Update is due though nothing has changed, ahead of the last message's expiry.</summary>
    public DateTimeOffset RenewAt { get; private set; }

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<IssuedMessage> Messages { get; private set; } = [];

    public long HeadId { get; private set; }

    public Alert Head { get; private set; } = null!;

    private Provenance From => new(Head.Origin, Head.Source, Thread, Head.Attribution, Country: Head.Country, Hazard: Head.Hazard);

    public bool Needs(AlertDraft draft, DateTimeOffset now) => draft.Gist != Gist || now >= RenewAt;

    /// <summary>The Alert or Update that says what the draft does. It becomes the <see cref="Head"/>.</summary>
    public CapMessage Continue(AlertDraft draft, CapStatus status, DateTimeOffset now)
    {
        var id = NextId(draft.Authority.Issuer.Sender, now);
        var onset = draft.Info.Onset > id.Sent ? draft.Info.Onset.Value : id.Sent;
        var message = Next(
            id,
            status,
            Length == 1 ? CapMessageType.Alert : CapMessageType.Update,
            draft.Info with
            {
                Effective = id.Sent,
                Onset = onset,
                Expires = onset + draft.Validity,
            },
            draft.From
        );
        (Gist, RenewAt) = (draft.Gist, onset + (draft.Validity * 0.75));
        return message;
    }

    /// <summary>What was said last, to be said again if it is about to expire.</summary>
    public AlertDraft Repeat(Country country) =>
        new(From, Authority.Of(country), Head.Warnings[0].Main(), Gist, AlertDraft.ForecastValidity);

    /// <summary>It lasts as long as any message that it withdraws, so that it is in the feed for whoever has one of those.</summary>
    public CapMessage Cancel(DateTimeOffset now)
    {
        var (id, last) = (NextId(Head.MessageId.Sender, now), Head.Warnings[0].Main());
        var info = last with
        {
            Urgency = Urgency.Past,
            ResponseTypes = ["AllClear"],
            Effective = id.Sent,
            Onset = null,
            Expires = Messages.Select(message => message.Expires).Append(id.Sent.AddHours(1)).Max(),
            Headline = $"Ended: {last.Headline}",
            Description =
                Head.Origin == AlertOrigin.Observed
                    ? $"Flooding is no longer reported in {last.AreaDescription}."
                    : $"This is no longer forecast for {last.AreaDescription}.",
            Instruction = "Water and damage may remain. Follow the instructions of the local authorities.",
        };
        return Next(id, Head.Status, CapMessageType.Cancel, info, From);
    }

    /// <summary>CAP times have whole seconds, and no message may be older than one it references.</summary>
    private MessageId NextId(string sender, DateTimeOffset now) =>
        new(
            sender,
            FormattableString.Invariant($"{Name:N}.{++Length}"),
            Messages.Select(message => message.Id.Sent).Append(now.CutTo(TimeSpan.FromSeconds(1))).Max()
        );

    private CapMessage Next(MessageId id, CapStatus status, CapMessageType type, CapInfo info, Provenance from)
    {
        var referenced = Messages
            .Where((earlier, index) => earlier.Expires > id.Sent || index == Messages.Count - 1)
            .TakeLast(MostReferences)
            .ToList();
        var message = new CapMessage(id, status, type, IsPublic: true, referenced.ConvertAll(earlier => earlier.Id), [info])
        {
            Note = status == CapStatus.Exercise ? "FloodPlatform demo exercise" : null,
        };
        Head?.Supersede(id.Sent);
        (Head, Messages) = (new Alert(message, from), [.. referenced, new IssuedMessage(id, info.Expires!.Value)]);
        return message;
    }
}
