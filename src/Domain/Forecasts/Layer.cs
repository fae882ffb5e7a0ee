using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>One indicator for many areas, as one exposure call sent it. Replaced and read whole.</summary>
public sealed class Layer : PeriodUpload
{
    public Layer(
        UploadStamp stamp,
        int level,
        string indicator,
        EventName eventName,
        LeadTime leadTime,
        IReadOnlyDictionary<PlaceCode, double> values
    )
    {
        Stamp(stamp);
        (Level, Indicator, EventName, LeadTime, Values) = (level, indicator, eventName, leadTime, values);
    }

    private Layer() { }

    public int Level { get; private init; }

    public string Indicator { get; private init; } = "";

    public EventName EventName { get; private init; }

    public LeadTime LeadTime { get; private init; }

    public IReadOnlyDictionary<PlaceCode, double> Values { get; private init; } = null!;

    public bool IsAllClear => EventName.IsUnnamed && Indicators.DefinesAlert(Indicator) && Values.Values.All(value => value <= 0);

    /// <summary>Whether this upload takes the place of an earlier one of the same period.</summary>
    public bool Replaces(Layer earlier)
    {
        if (earlier.Level != Level || (Hazard.KeepsLayerPerLeadTime && earlier.LeadTime != LeadTime))
        {
            return false;
        }

        // Either spelling of the alert cancels the other, or an all-clear could leave an event standing.
        if (
            earlier.Indicator != Indicator
            && !(EventName.IsUnnamed && Indicators.DefinesAlert(Indicator) && Indicators.DefinesAlert(earlier.Indicator))
        )
        {
            return false;
        }

        return earlier.EventName == EventName || (EventName.IsUnnamed && !Spares(earlier));
    }

    /// <summary>The areas whose trigger, sent earlier in this same run, this upload takes back.</summary>
    public IEnumerable<PlaceCode> Lowers(Layer earlier) =>
        Indicator is Indicators.AlertThreshold or Indicators.ForecastTrigger
        && earlier.Indicator == Indicator
        && earlier.Run == Run
        && Replaces(earlier)
            ? earlier.Values.Where(value => value.Value >= 1 && Values.GetValueOrDefault(value.Key) < 1).Select(value => value.Key)
            : [];

    /// <summary>The typhoon pipeline sends an all-clear for each storm that is out of range, between the live ones.</summary>
    public bool Spares(PeriodUpload earlier) =>
        Hazard.HasTrack && earlier.Run == Run && (earlier.UploadedAt == UploadedAt || !(earlier.IsDated && IsDated));
}
