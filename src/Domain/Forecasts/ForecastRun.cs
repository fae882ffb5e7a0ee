using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Forecasts;

/// <summary>One execution of a pipeline, kept for its owner to look into.</summary>
public sealed class ForecastRun(CountryCode country, Hazard hazard, DateTimeOffset periodStart, DateTimeOffset startedAt)
{
    public long Id { get; private init; }

    public CountryCode Country { get; private init; } = country;

    public Hazard Hazard { get; private init; } = hazard;

    /// <summary>That of its exposure; until there is some, that of its first call.</summary>
    public DateTimeOffset PeriodStart { get; private set; } = periodStart;

    /// <summary>By the clock, unlike the period.</summary>
    public DateTimeOffset StartedAt { get; private init; } = startedAt;

    public DateTimeOffset? FinishedAt { get; private set; }

    public bool HasExposure { get; private set; }

    /// <summary>For a run that came as one document with a key: digests of the key and of the document.</summary>
    public string? KeyDigest { get; private set; }

    public string? DocumentDigest { get; private set; }

    /// <summary>Exposure for another period means that this run was given up.</summary>
    public bool Takes(UploadStamp stamp, CallKind kind) =>
        FinishedAt is null && (kind != CallKind.Exposure || !HasExposure || stamp.Period.Start == PeriodStart);

    public void ReceiveExposure(UploadStamp stamp) => (PeriodStart, HasExposure) = (stamp.Period.Start, true);

    public void Finish(DateTimeOffset now) => FinishedAt ??= now;

    public void RememberDocument(string keyDigest, string documentDigest) => (KeyDigest, DocumentDigest) = (keyDigest, documentDigest);
}

public enum CallKind
{
    Exposure,
    Timeline,
    Points,
    Lines,
    Track,
    Raster,
    Close,
    Notify,
    DryRun,
}

/// <summary>What one call of a run carried.</summary>
/// <param name="Subject">The indicator, or the category of points or lines.</param>
/// <param name="Count">How many values were taken in.</param>
/// <param name="Alerts">For an alert indicator: whether any area alerts.</param>
/// <param name="Stations">For station values: whose they are.</param>
public sealed record CallSummary(
    CallKind Kind,
    EventName EventName = default,
    LeadTime? LeadTime = null,
    int? AdminLevel = null,
    string? Subject = null,
    string? Key = null,
    int? Count = null,
    bool Alerts = false,
    IReadOnlyList<string>? Stations = null
);

public sealed class RunCall(long runId, DateTimeOffset receivedAt, CallSummary summary, IReadOnlyList<string> warnings)
{
    public long Id { get; private init; }

    public long RunId { get; private init; } = runId;

    public DateTimeOffset ReceivedAt { get; private init; } = receivedAt;

    public CallSummary Summary { get; private init; } = summary;

    public IReadOnlyList<string> Warnings { get; private init; } = warnings;
}
