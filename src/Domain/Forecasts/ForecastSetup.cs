using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>The rules for one hazard in one country.</summary>
public sealed record ForecastSetup(Country Country, HazardSettings Settings, HazardDefinition Definition)
{
    public Hazard Hazard => Settings.Hazard;

    public int EventLevel => Settings.DefaultAdminLevel;

    public string MainIndicator => Definition.MainIndicator;

    public bool UsesWhatsapp => Country.Notifications?.UseWhatsapp?.GetValueOrDefault(Hazard.ToString()) == true;

    /// <summary>Down to the nearest active lead time, or up to the lowest.</summary>
    public LeadTime Round(LeadTime leadTime)
    {
        if (leadTime.Unit != Hazard.Unit)
        {
            throw RefusalException.Invalid(
                "leadTime",
                $"leadTime of {Hazard} counts in {LeadTime.NameOf(Hazard.Unit)}s, so it cannot be {leadTime}"
            );
        }

        var active = Settings.ActiveLeadTimes.OrderBy(candidate => candidate.Count).ToList();
        return active.LastOrDefault(candidate => candidate.Count <= leadTime.Count, active[0]);
    }

    public EventName NameOrDefault(EventName sent) => sent.IsUnnamed ? Settings.DefaultEventName : sent;

    /// <summary>The event and lead time under which an exposure upload is filed.</summary>
    public (EventName Name, LeadTime LeadTime) File(
        EventName sent,
        LeadTime leadTime,
        string indicator,
        bool allZero,
        DateTimeOffset uploadedAt
    )
    {
        var saysNothingAlerts = allZero || !(Indicators.IsAlertState(indicator) || indicator == MainIndicator);
        if (leadTime.Unit != Hazard.Unit && sent.IsUnnamed && saysNothingAlerts)
        {
            return (Settings.DefaultEventName, QuietLeadTimes(uploadedAt)[0]);
        }

        var (name, rounded) = (NameOrDefault(sent), Round(leadTime));
        return (name.IsUnnamed && Hazard.NamesEventsByLeadTime ? TextValue.Parse<EventName>(rounded.ToString()) : name, rounded);
    }

    /// <summary>The lead times at which the timeline shows an all-clear that does not say so itself.</summary>
    public IReadOnlyList<LeadTime> QuietLeadTimes(DateTimeOffset uploadedAt)
    {
        var month = uploadedAt.AddMonths(Settings.UploadsAtEndOfMonth ? 1 : 0).UtcDateTime.Month;
        var nearestSeason = Settings.Seasons?.Values.SelectMany(region => region.Values).Min(season => (int?)season.MonthsAfter(month));
        return (Hazard.QuietLeadTime ?? nearestSeason) is { } count
            ? [Round(new LeadTime(count, Hazard.Unit))]
            : [.. Settings.ActiveLeadTimes.OrderBy(leadTime => leadTime.Count)];
    }

    /// <summary>The exposure of several areas as one figure: a sum, or a mean of shares.</summary>
    public double Total(IReadOnlyCollection<double> exposures) =>
        exposures.Sum() / (Indicators.IsShare(MainIndicator) ? Math.Max(1, exposures.Count) : 1);

    /// <summary>The highest configured class that is not above the value.</summary>
    public KeyValuePair<string, AlertClass>? ClassOf(double alertValue) =>
        Settings
            .AlertClasses?.Where(entry => entry.Value.Value <= alertValue)
            .OrderByDescending(entry => entry.Value.Value)
            .Cast<KeyValuePair<string, AlertClass>?>()
            .FirstOrDefault();
}
