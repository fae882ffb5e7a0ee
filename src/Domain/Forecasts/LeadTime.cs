using System.Globalization;

namespace FloodPlatform.Domain.Forecasts;

public enum LeadTimeUnit
{
    Hour,
    Day,
    Month,
}

/// <summary>Time from an upload to the expected start of the hazard. Zero means under way.</summary>
public readonly record struct LeadTime : ITextValue<LeadTime>
{
    private static readonly string[] UnitNames = ["hour", "day", "month"];

    public LeadTime(int count, LeadTimeUnit unit)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        (Count, Unit) = (count, unit);
    }

    public static string Expected => "a lead time such as 4-day, 12-hour or 2-month";

    public int Count { get; }

    public LeadTimeUnit Unit { get; }

    public static string NameOf(LeadTimeUnit unit) => UnitNames[(int)unit];

    public static bool TryParse(string text, out LeadTime value)
    {
        value = default;
        if (
            text.Split('-') is not [var digits, var unitName]
            || !UnitNames.Contains(unitName)
            || !int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
        )
        {
            return false;
        }

        value = new LeadTime(count, (LeadTimeUnit)Array.IndexOf(UnitNames, unitName));
        return true;
    }

    public DateTimeOffset After(DateTimeOffset upload) =>
        Unit switch
        {
            LeadTimeUnit.Hour => upload.AddHours(Count),
            LeadTimeUnit.Day => upload.AddDays(Count),
            _ => upload.AddMonths(Count),
        };

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Count}-{NameOf(Unit)}");
}
