namespace FloodPlatform.Domain.Forecasts;

/// <summary>Turns the current period's uploads into events. Doing so twice changes nothing.</summary>
public sealed class EventLifeCycle(Forecast forecast, PeriodForecast uploads, IEnumerable<ForecastEvent> openEvents)
{
    private readonly List<ForecastEvent> _events = [.. openEvents];
    private readonly List<ForecastEvent> _opened = [];

    public IReadOnlyList<ForecastEvent> Opened => _opened;

    /// <summary>
    /// Shows one event before its run has finished, if its uploads are known to be whole. Events that the
    /// period lacks are hidden but stay open, since they may be next in the run.
    /// </summary>
    /// <returns>Whether an event closed, which one does that an earlier period had left out.</returns>
    public bool DeriveEarly(EventName name)
    {
        if (uploads.Find(name)?.AlertLayer is not { Indicator: Indicators.AlertThreshold, Values.Count: > 0 })
        {
            return false;
        }

        CloseAbsentBefore(uploads.Period.Start);
        Derive(name);
        foreach (var other in _events.Where(other => !other.IsClosed && uploads.Find(other.Name) is null))
        {
            other.MarkAbsent(uploads.Period);
        }

        var shown = forecast.Outlook.ToDictionary(item => item.Name, item => item.Timeline);
        forecast.Show(
            uploads.Names.Select(each => new EventTimeline(
                each,
                uploads.Find(each) is { HasSeparateTrigger: true }
                    ? shown.GetValueOrDefault(each, Timeline.Empty)
                    : uploads.TimelineOf(each)
            ))
        );
        return _events.Exists(item => item.IsClosed);
    }

    /// <summary>Shows a timeline that has just come, unless its event is waiting for the run to finish.</summary>
    public void ShowTimeline(EventName name)
    {
        if (forecast.IsHalfUploaded)
        {
            DeriveEarly(name);
        }
        else
        {
            Finish();
        }
    }

    /// <summary>Derives every event and closes each area that the period does not confirm.</summary>
    public void Finish()
    {
        CloseAbsentBefore(uploads.Period.Start);
        foreach (var name in uploads.Names.Union(_events.Select(item => item.Name)).ToList())
        {
            Derive(name);
        }

        CloseAbsentBefore(uploads.Period.End);
        _events.ForEach(item => item.SettleTrigger());
        forecast.Show(uploads.Names.Select(name => new EventTimeline(name, uploads.TimelineOf(name))));
    }

    private void Derive(EventName name)
    {
        var open = _events.Find(item => !item.IsClosed && item.Name == name);
        if (uploads.Find(name) is not { Alerting.Count: > 0, AlertLayer: { } alert } layers)
        {
            open?.MarkAbsent(uploads.Period);
            return;
        }

        if (open is null)
        {
            open = new ForecastEvent(forecast.Country, forecast.Hazard, name, alert.UploadedAt, alert.Run);
            _events.Add(open);
            _opened.Add(open);
        }

        open.Confirm(layers, uploads.TimelineOf(name));
    }

    private void CloseAbsentBefore(DateTimeOffset limit) => _events.ForEach(item => item.CloseAreasAbsentBefore(limit));
}
