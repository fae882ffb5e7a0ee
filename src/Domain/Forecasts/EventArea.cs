using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>One admin area inside one event: what people act on, so it keeps its id from run to run.</summary>
public sealed class EventArea
{
    internal EventArea(PlaceCode placeCode, DateTimeOffset firstIssuedAt) =>
        (Id, PlaceCode, FirstIssuedAt) = (Guid.CreateVersion7(), placeCode, firstIssuedAt);

    public Guid Id { get; private init; }

    public Guid EventId { get; private init; }

    public PlaceCode PlaceCode { get; private init; }

    public double Severity { get; private set; }

    public bool ForecastTrigger { get; private set; }

    public double Exposure { get; private set; }

    public DateTimeOffset FirstIssuedAt { get; private init; }

    public DateTimeOffset LastConfirmedAt { get; private set; }

    /// <summary>The start of the period that left this area out. It is hidden until that run finishes or names it again.</summary>
    public DateTimeOffset? AbsentIn { get; private set; }

    public bool IsClosed { get; private set; }

    public string? TriggeredBy { get; private set; }

    public DateTimeOffset? TriggeredAt { get; private set; }

    /// <summary>The run that was on show when the trigger was set by hand.</summary>
    public int? TriggeredInRun { get; private set; }

    /// <summary>When a finished run or a person first put it at trigger level. It stays when the level drops.</summary>
    public DateTimeOffset? TriggerIssuedAt { get; private set; }

    /// <summary>The latest start that was forecast while it was at trigger level.</summary>
    public DateTimeOffset? TriggerExpectedAt { get; private set; }

    public bool IsStopped { get; private set; }

    public string? StopToggledBy { get; private set; }

    public DateTimeOffset? StopToggledAt { get; private set; }

    /// <summary>Oldest first; the newest record of an action says whether it is done.</summary>
    public IReadOnlyList<ActionCheck> Checks { get; private set; } = [];

    public bool IsShown => !IsClosed && AbsentIn is null;

    public AlertState Alert => new(Severity, ForecastTrigger, TriggeredAt is not null);

    /// <summary>A typhoon upload lists the whole country; these are the areas it is about.</summary>
    public bool IsAffected(Hazard hazard) => Exposure > 0 || Alert.ToThreshold(hazard) > 0;

    public void ToggleStopped(string user, DateTimeOffset now)
    {
        DemandOpen();
        (IsStopped, StopToggledBy, StopToggledAt) = (!IsStopped, user, now);
    }

    public void Check(ActionCheck check)
    {
        DemandOpen();
        Checks = [.. Checks, check];
    }

    public bool HasDone(EarlyAction action) => Checks.LastOrDefault(check => check.Action == action.Action) is { IsDone: true };

    internal void Confirm(AreaForecast forecast, DateTimeOffset uploadedAt)
    {
        (Severity, ForecastTrigger, Exposure) = (forecast.Alert.Severity, forecast.Alert.ForecastTrigger, forecast.Exposure);
        (LastConfirmedAt, AbsentIn) = (uploadedAt, null);
    }

    /// <summary>Lasts until the area closes. The first person to set it stays on record.</summary>
    internal void TriggerManually(string user, DateTimeOffset now, int run) =>
        (TriggeredBy, TriggeredAt, TriggeredInRun) = (TriggeredBy ?? user, TriggeredAt ?? now, TriggeredInRun ?? run);

    internal void NoteTrigger(DateTimeOffset expectedAt)
    {
        TriggerIssuedAt ??= ForecastTrigger ? LastConfirmedAt : TriggeredAt;
        TriggerExpectedAt = new[] { expectedAt, TriggerExpectedAt, TriggerIssuedAt }.Max();
    }

    internal void MarkAbsent(Period period) => AbsentIn ??= period.Start;

    internal void Close() => IsClosed = true;

    private void DemandOpen()
    {
        if (IsClosed)
        {
            throw RefusalException.Conflict($"Area {PlaceCode} is no longer in this event");
        }
    }
}
