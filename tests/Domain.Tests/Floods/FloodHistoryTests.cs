using CsCheck;
using FloodPlatform.Domain.Floods;

namespace FloodPlatform.Domain.Tests.Floods;

public class FloodHistoryTests
{
    private static readonly DateTimeOffset Noon = new(2031, 3, 9, 12, 0, 0, TimeSpan.Zero);

    [Test]
    public void Hourly_counts_agree_with_looking_at_each_hour() =>
        Gen.Select(Gen.Int[-10, 30], Gen.Int[1, 20].Nullable(), (from, length) =>
                new FloodSpell(1, FloodState.Minor, Quarter(from), length is null ? null : Quarter(from + length.Value))
            )
            .List[0, 12]
            .SampleSeeded(spells =>
                Assert.That(
                    FloodHistory.HourlyCounts(spells, Quarter(1), Quarter(22)),
                    Is.EqualTo(
                        Enumerable
                            .Range(0, 6)
                            .Select(hour => Noon.AddHours(hour))
                            .Select(hour => (hour, Count: spells.Count(spell => spell.From <= hour && !(spell.Until <= hour))))
                            .Where(hour => hour.Count > 0)
                    )
                )
            );

    [Test]
    public void A_peak_is_the_first_time_the_highest_state_held_within_the_window()
    {
        FloodSpell[] spells =
        [
            new(1, FloodState.Severe, Quarter(-4), Quarter(0)),
            new(1, FloodState.Minor, Quarter(0), Quarter(1)),
            new(1, FloodState.Minor, Quarter(1), Quarter(4)),
            new(1, FloodState.Severe, Quarter(4), null),
        ];

        Assert.That(FloodHistory.Peaks(spells, Quarter(0), Quarter(4)), Is.EqualTo([spells[1]]));
    }

    [Test]
    public void The_log_keeps_its_order_when_the_clock_steps_back()
    {
        var first = FloodReport.Make(1, FloodState.Minor, Noon, "a", null, null);

        var second = FloodReport.Make(1, null, Noon.AddSeconds(-5), "b", null, first);

        Assert.That(
            (second.ReportedAt, second.EarlierInSecond, first.SupersededAt),
            Is.EqualTo((Noon.AddMilliseconds(1), 1, (DateTimeOffset?)second.ReportedAt))
        );
    }

    private static DateTimeOffset Quarter(int count) => Noon.AddMinutes(15 * count);
}
