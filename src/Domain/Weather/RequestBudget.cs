namespace FloodPlatform.Domain.Weather;

public sealed record SpentRequest(DateTimeOffset At, bool IsOnDemand);

/// <summary>The requests that all instances together have lately made to an agency that limits them.</summary>
public sealed class RequestBudget(string agency)
{
    public const int PerMinute = 60;

    /// <summary>Requests that anybody can cause get half, so that warnings can always be fetched.</summary>
    public const int OnDemandPerMinute = 30;

    /// <summary>A little over a minute, since a request reaches the agency some time after it is counted.</summary>
    private static readonly TimeSpan Window = TimeSpan.FromSeconds(65);

    public string Agency { get; private init; } = agency;

    public IReadOnlyList<SpentRequest> Spent { get; private set; } = [];

    /// <summary>The agency has asked for a pause.</summary>
    public DateTimeOffset? OnDemandPausedUntil { get; private set; }

    public bool Allows(bool onDemand, DateTimeOffset now) =>
        Recent(now).Count() < PerMinute
        && (!onDemand || (Recent(now).Count(request => request.IsOnDemand) < OnDemandPerMinute && !(now < OnDemandPausedUntil)));

    public bool TrySpend(bool onDemand, DateTimeOffset now)
    {
        var allowed = Allows(onDemand, now);
        Spent = allowed ? [.. Recent(now), new SpentRequest(now, onDemand)] : Spent;
        return allowed;
    }

    public void PauseOnDemand(DateTimeOffset until) => OnDemandPausedUntil = until;

    private IEnumerable<SpentRequest> Recent(DateTimeOffset now) => Spent.Where(request => now - request.At < Window);
}
