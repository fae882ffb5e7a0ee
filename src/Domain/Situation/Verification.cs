namespace FloodPlatform.Domain.Situation;

/// <summary>From its start up to, and not including, its end.</summary>
public readonly record struct Stretch(DateTimeOffset Start, DateTimeOffset End)
{
    /// <summary>In order, with those that are at most <paramref name="gap"/> apart as one.</summary>
    public static List<Stretch> Join(IEnumerable<Stretch> stretches, TimeSpan gap)
    {
        var joined = new List<Stretch>();
        foreach (var next in stretches.OrderBy(stretch => stretch.Start))
        {
            if (joined is [.., var last] && next.Start - last.End <= gap)
            {
                joined[^1] = last with { End = next.End > last.End ? next.End : last.End };
            }
            else
            {
                joined.Add(next);
            }
        }

        return joined;
    }

    public bool Holds(DateTimeOffset instant) => Start <= instant && instant < End;
}

/// <param name="Late">Triggers that came when the flood had already begun, which counts as a miss.</param>
/// <param name="Unobserved">Triggers in areas on which nobody reports.</param>
/// <param name="Pending">Triggers whose window is still open.</param>
/// <param name="LeadHours">Added up over the hits.</param>
public sealed record Score(
    int Hits = 0,
    int Misses = 0,
    int FalseAlarms = 0,
    int Late = 0,
    int Unobserved = 0,
    int Pending = 0,
    double LeadHours = 0
)
{
    public double? DetectionRate => Share(Hits, Hits + Misses);

    public double? FalseAlarmRatio => Share(FalseAlarms, Hits + FalseAlarms);

    public double? MeanLeadHours => Share(LeadHours, Hits);

    public static Score Sum(IEnumerable<Score> scores) =>
        scores.Aggregate(new Score(), (a, b) =>
            new Score(
                a.Hits + b.Hits,
                a.Misses + b.Misses,
                a.FalseAlarms + b.FalseAlarms,
                a.Late + b.Late,
                a.Unobserved + b.Unobserved,
                a.Pending + b.Pending,
                a.LeadHours + b.LeadHours
            )
        );

    private static double? Share(double part, int whole) => whole == 0 ? null : Math.Round(part / whole, 3);
}

/// <summary>Holds one area's triggers against its floods. docs/situation.md gives the method.</summary>
/// <param name="period">Counts the triggers that were issued, and the missed floods that began, in it.</param>
public sealed class Verification(Stretch period, DateTimeOffset now)
{
    /// <summary>A flood that returns within this time is the same flood.</summary>
    public static readonly TimeSpan SameFlood = TimeSpan.FromHours(24);

    /// <summary>An area counts as watched this long before and after any report on it.</summary>
    public static readonly TimeSpan Watched = TimeSpan.FromDays(90);

    /// <param name="triggers">Each from its issue to the end of its window.</param>
    /// <param name="reports">When anybody said anything of the area, be it that it was dry.</param>
    public Score Judge(IEnumerable<Stretch> triggers, IEnumerable<Stretch> flooded, IReadOnlyCollection<DateTimeOffset> reports)
    {
        var (windows, floods) = (Stretch.Join(triggers, TimeSpan.Zero), Stretch.Join(flooded, SameFlood));
        var misses = floods.Count(flood => period.Holds(flood.Start) && !windows.Exists(window => window.Holds(flood.Start)));
        return Score.Sum(windows.Where(window => period.Holds(window.Start)).Select(Outcome).Append(new Score(Misses: misses)));

        Score Outcome(Stretch window) =>
            floods.FindIndex(flood => window.Holds(flood.Start)) is >= 0 and var first
                ? new Score(Hits: 1, LeadHours: (floods[first].Start - window.Start).TotalHours)
            : floods.Exists(flood => flood.Holds(window.Start)) ? new Score(Late: 1)
            : !reports.Any(new Stretch(window.Start - Watched, window.End + Watched).Holds) ? new Score(Unobserved: 1)
            : now < window.End ? new Score(Pending: 1)
            : new Score(FalseAlarms: 1);
    }
}
