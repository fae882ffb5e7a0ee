namespace FloodPlatform.Domain.Weather;

public enum SourceKind
{
    DwdWfs,
    DwdCap,
    BmkgNowcast,
    BmkgForecast,
    CapFeed,
}

/// <summary>What a server said to identify its reply, for asking next time whether it has changed.</summary>
public sealed record Validators(string? ETag = null, string? LastModified = null);

/// <summary>An agency's feed, and how polling it goes.</summary>
public sealed class Source(string name)
{
    /// <summary>How long a poll may take before another instance takes over.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromMinutes(3);

    private const int LongestError = 1000;

    private static readonly TimeSpan FirstRetry = TimeSpan.FromSeconds(15);
    private static readonly TimeSpan LongestBackOff = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan LongestRetryAfter = TimeSpan.FromHours(1);

    public string Name { get; private init; } = name;

    public SourceKind Kind { get; private set; }

    public string Url { get; private set; } = "";

    public int IntervalSeconds { get; private set; }

    public bool Enabled { get; private set; }

    public DateTimeOffset ConfiguredAt { get; private set; }

    public DateTimeOffset NextPollAt { get; private set; }

    public DateTimeOffset? LastSuccess { get; private set; }

    /// <summary>Of the last poll. One that lost only some of its alerts has both a success and an error.</summary>
    public string? LastError { get; private set; }

    public int Failures { get; private set; }

    public int PollsBegun { get; private set; }

    public int LastPollEnded { get; private set; }

    public Validators Validators { get; private set; } = new();

    /// <summary>Per thread that is stored whole, how the index described it then.</summary>
    public IReadOnlyDictionary<string, string> Listings { get; private set; } = new Dictionary<string, string>();

    public TimeSpan Interval => TimeSpan.FromSeconds(IntervalSeconds);

    /// <summary>Village forecasts are fetched when they are asked for.</summary>
    public bool IsPolled => Enabled && Kind != SourceKind.BmkgForecast;

    /// <summary>What it no longer lists has ended.</summary>
    public bool IsSnapshot => Kind != SourceKind.CapFeed;

    /// <summary>When it counts as overdue without a further success.</summary>
    public DateTimeOffset DueAt => (LastSuccess ?? ConfiguredAt) + (2 * Interval) + TimeSpan.FromMinutes(1);

    public static string? DefaultUrl(SourceKind kind) =>
        kind switch
        {
            SourceKind.DwdWfs =>
                "https://maps.dwd.de/geoserver/dwd/ows?service=WFS&version=2.0.0&request=GetFeature&typeName=dwd:Warnungen_Landkreise&outputFormat=application/json",
            SourceKind.DwdCap =>
                "https://opendata.dwd.de/weather/alerts/cap/COMMUNEUNION_DWD_STAT/Z_CAP_C_EDZW_LATEST_PVW_STATUS_PREMIUMDWD_COMMUNEUNION_MUL.zip",
            SourceKind.BmkgNowcast => "https://www.bmkg.go.id/alerts/nowcast/id",
            SourceKind.BmkgForecast => "https://api.bmkg.go.id/publik/prakiraan-cuaca",
            _ => null,
        };

    public static int DefaultIntervalSeconds(SourceKind kind) =>
        kind switch
        {
            SourceKind.BmkgForecast => 3600,
            SourceKind.DwdWfs or SourceKind.DwdCap => 300,
            _ => 60,
        };

    public bool IsDue(DateTimeOffset now) => IsPolled && NextPollAt <= now;

    /// <summary>Whether its data cannot be relied on to be current: its last poll failed, or none has succeeded for too long.</summary>
    public bool IsOverdue(DateTimeOffset now) => LastError is not null || (Kind != SourceKind.BmkgForecast && now > DueAt);

    public void Configure(SourceKind kind, string url, int intervalSeconds, bool enabled, DateTimeOffset now)
    {
        if ((kind, url) != (Kind, Url))
        {
            // A poll of the old address that is still under way no longer counts.
            (Validators, Listings, LastPollEnded) = (new Validators(), new Dictionary<string, string>(), PollsBegun);
        }

        if ((kind, url, intervalSeconds, enabled) != (Kind, Url, IntervalSeconds, Enabled))
        {
            (Kind, Url, IntervalSeconds, Enabled, ConfiguredAt, NextPollAt) = (kind, url, intervalSeconds, enabled, now, now);
        }
    }

    public void BeginPoll(DateTimeOffset now) => (PollsBegun, NextPollAt) = (PollsBegun + 1, now + Lease);

    /// <summary>False for a poll that a later one has overtaken.</summary>
    public bool Accepts(int poll) => poll > LastPollEnded;

    /// <param name="problem">What was lost, if not everything came.</param>
    public void Succeed(int poll, Validators validators, IReadOnlyDictionary<string, string> listings, string? problem, DateTimeOffset now)
    {
        // After a loss, the next poll must not be told that nothing has changed.
        (Validators, Listings) = (problem is null ? validators : new Validators(), listings);
        (LastPollEnded, LastSuccess, LastError, Failures, NextPollAt) = (poll, now, Shorten(problem), 0, now + Interval);
    }

    public void Fail(int poll, string error, TimeSpan? retryAfter, DateTimeOffset now)
    {
        var backOff = new[] { Interval, FirstRetry }.Min() * Math.Pow(2, Math.Min(Failures, 10));
        var wait = new[] { new[] { backOff, LongestBackOff }.Min(), new[] { retryAfter ?? TimeSpan.Zero, LongestRetryAfter }.Min() }.Max();
        (LastPollEnded, LastError, Failures, NextPollAt) = (poll, Shorten(error), Failures + 1, now + wait);
    }

    private static string? Shorten(string? text) => text is null ? null : Wording.Excerpt(text, LongestError);
}
