namespace FloodPlatform.Domain.Floods;

/// <summary>One row of the audit log. The row of an area that nothing has superseded is its current state.</summary>
public sealed class FloodReport
{
    private FloodReport() { }

    public long Id { get; private init; }

    public long AreaId { get; private init; }

    /// <summary>Null when the area was cleared.</summary>
    public FloodState? State { get; private init; }

    public DateTimeOffset ReportedAt { get; private init; }

    /// <summary>Exclusive. Lets a time window be read without scanning all that came before it.</summary>
    public DateTimeOffset? SupersededAt { get; private set; }

    /// <summary>How many reports on this area came earlier in the same second; CAP times have no fractions.</summary>
    public int EarlierInSecond { get; private init; }

    public string User { get; private init; } = "";

    /// <summary>Who the client says made the change; not verified.</summary>
    public string? ClaimedName { get; private init; }

    public static FloodReport Make(
        long areaId,
        FloodState? state,
        DateTimeOffset now,
        string user,
        string? claimedName,
        FloodReport? previous
    )
    {
        // An area's log keeps its order even when the clocks of two instances disagree.
        var at = previous is not null && previous.ReportedAt >= now ? previous.ReportedAt.AddMilliseconds(1) : now;
        var sameSecond = previous?.ReportedAt.ToUnixTimeSeconds() == at.ToUnixTimeSeconds();
        previous?.SupersededAt = at;
        return new FloodReport
        {
            AreaId = areaId,
            State = state,
            ReportedAt = at,
            EarlierInSecond = sameSecond ? previous!.EarlierInSecond + 1 : 0,
            User = user,
            ClaimedName = claimedName,
        };
    }
}
