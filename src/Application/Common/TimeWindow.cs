namespace FloodPlatform.Application.Common;

/// <summary>Both bounds are included; one that is not given is open.</summary>
public sealed class TimeWindow
{
    public TimeWindow(DateTimeOffset? from, DateTimeOffset? to)
    {
        (From, To) = (from ?? Instants.Earliest, to ?? Instants.Latest);
        if (To < From)
        {
            throw RefusalException.Invalid("to", "to must not be before from");
        }
    }

    public DateTimeOffset From { get; }

    public DateTimeOffset To { get; }
}
