namespace FloodPlatform.Domain.Floods;

/// <summary>A state that held from <paramref name="From"/> up to, and not including, <paramref name="Until"/>.</summary>
public sealed record FloodSpell(long AreaId, FloodState State, DateTimeOffset From, DateTimeOffset? Until);

public static class FloodHistory
{
    public static readonly TimeSpan LongestWindow = TimeSpan.FromDays(217);

    private static readonly TimeSpan Hour = TimeSpan.FromHours(1);

    /// <summary>Per area, the spell that first reached its highest state within [start, end).</summary>
    public static IReadOnlyList<FloodSpell> Peaks(IEnumerable<FloodSpell> spells, DateTimeOffset start, DateTimeOffset end) =>
        [
            .. spells
                .Where(spell => start < end && spell.From < end && !(spell.Until <= start))
                .GroupBy(spell => spell.AreaId)
                .Select(area => area.OrderByDescending(spell => spell.State).ThenBy(spell => spell.From).First())
                .OrderBy(spell => spell.AreaId),
        ];

    /// <summary>Flooded areas on each whole hour, both bounds cut down to the hour and included. Dry hours are left out.</summary>
    public static IReadOnlyList<(DateTimeOffset Hour, int Count)> HourlyCounts(
        IEnumerable<FloodSpell> spells,
        DateTimeOffset start,
        DateTimeOffset end
    )
    {
        var first = start.CutTo(Hour);
        var hours = (int)((end.CutTo(Hour) - first).Ticks / Hour.Ticks) + 1;
        var changes = new int[hours + 1];
        foreach (var spell in spells)
        {
            changes[FirstHourFrom(spell.From)]++;
            changes[spell.Until is { } until ? FirstHourFrom(until) : hours]--;
        }

        var counts = new List<(DateTimeOffset, int)>();
        for (int hour = 0, flooded = 0; hour < hours; hour++)
        {
            flooded += changes[hour];
            if (flooded > 0)
            {
                counts.Add((first.AddHours(hour), flooded));
            }
        }

        return counts;

        int FirstHourFrom(DateTimeOffset instant) => (int)Math.Clamp(((instant - first).Ticks + Hour.Ticks - 1) / Hour.Ticks, 0, hours);
    }
}
