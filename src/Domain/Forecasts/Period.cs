namespace FloodPlatform.Domain.Forecasts;

public enum PeriodLength
{
    SixHours,
    Day,
    Month,
}

/// <summary>The bucket of time that an upload belongs to. Boundaries are UTC; the end is exclusive.</summary>
public readonly record struct Period
{
    private readonly PeriodLength _length;

    private Period(DateTimeOffset start, PeriodLength length) => (Start, _length) = (start, length);

    public DateTimeOffset Start { get; }

    public DateTimeOffset End =>
        _length switch
        {
            PeriodLength.SixHours => Start.AddHours(6),
            PeriodLength.Day => Start.AddDays(1),
            _ => Start.AddMonths(1),
        };

    public Period Next => new(End, _length);

    public static Period Holding(DateTimeOffset instant, PeriodLength length) =>
        new(
            length switch
            {
                PeriodLength.SixHours => instant.CutTo(TimeSpan.FromHours(6)),
                PeriodLength.Day => instant.CutTo(TimeSpan.FromDays(1)),
                _ => new DateTimeOffset(instant.UtcDateTime.Year, instant.UtcDateTime.Month, 1, 0, 0, 0, TimeSpan.Zero),
            },
            length
        );
}
