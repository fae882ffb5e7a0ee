using System.Text.RegularExpressions;

namespace FloodPlatform.Domain.Weather;

/// <summary>An Indonesian village code: province, regency, district and village.</summary>
public readonly partial record struct VillageCode : ITextValue<VillageCode>
{
    private readonly string _text;

    private VillageCode(string text) => _text = text;

    public static string Expected => "a village code such as 31.71.03.1001";

    /// <summary>Boundary files write the same code without its dots, often after <c>ID</c>.</summary>
    public static VillageCode? OfPlaceCode(string text) =>
        Undotted().Match(text) is { Success: true } parts ? new VillageCode(string.Join('.', parts.Groups.Values.Skip(1))) : null;

    public static bool TryParse(string text, out VillageCode value)
    {
        value = new VillageCode(text);
        return OfPlaceCode(text) == value;
    }

    public override string ToString() => _text;

    [GeneratedRegex(@"^(?:ID)?([0-9]{2})\.?([0-9]{2})\.?([0-9]{2})\.?([0-9]{4})\z")]
    private static partial Regex Undotted();
}

/// <param name="UtcOffset">Such as +07:00.</param>
public sealed record VillagePlace(
    string? Province,
    string? Regency,
    string? District,
    string? Village,
    double? Lat,
    double? Lon,
    string? UtcOffset
);

/// <param name="Precipitation">Judge rain by this rather than by the weather code.</param>
/// <param name="WindFrom">The agency's word for the direction; where it and the degrees disagree, trust the degrees.</param>
/// <param name="AnalysisTime">Of the model run.</param>
public sealed record WeatherStep(
    DateTimeOffset Time,
    double? Temperature,
    double? Humidity,
    double? CloudCover,
    double? Precipitation,
    double? WindSpeed,
    double? WindDirection,
    string? WindFrom,
    double? Visibility,
    string? VisibilityText,
    int? WeatherCode,
    string? Weather,
    string? WeatherEnglish,
    DateTimeOffset? AnalysisTime
);

public sealed record VillageWeather(VillagePlace? Place, IReadOnlyList<WeatherStep> Steps);

/// <summary>The last that is known of one village's forecast.</summary>
public sealed class VillageForecast(VillageCode code)
{
    /// <summary>How long others wait for a fetch before making their own.</summary>
    public static readonly TimeSpan Lease = TimeSpan.FromSeconds(40);

    private static readonly TimeSpan Retry = TimeSpan.FromMinutes(1);

    public VillageCode Code { get; private init; } = code;

    /// <summary>Null with a <see cref="FetchedAt"/> means that the agency does not know the code.</summary>
    public VillageWeather? Weather { get; private set; }

    public DateTimeOffset? FetchedAt { get; private set; }

    public DateTimeOffset AttemptedAt { get; private set; }

    public bool IsFetching { get; private set; }

    public string? Error { get; private set; }

    public bool IsStale(TimeSpan lifetime, DateTimeOffset now) => Error is not null || !(now - FetchedAt < lifetime);

    public bool IsBeingFetched(DateTimeOffset now) => IsFetching && now - AttemptedAt < Lease;

    public bool IsDue(TimeSpan lifetime, DateTimeOffset now) =>
        !IsBeingFetched(now) && IsStale(lifetime, now) && (Error is null || now - AttemptedAt >= new[] { lifetime, Retry }.Min());

    public void BeginFetch(DateTimeOffset now) => (AttemptedAt, IsFetching) = (now, true);

    /// <summary>A code that was known does not become unknown: that is a fault at the agency.</summary>
    public void Receive(VillageWeather? weather, DateTimeOffset now) =>
        (Weather, FetchedAt, Error, IsFetching) =
            weather is null && Weather is not null
                ? (Weather, FetchedAt, "BMKG no longer knows this code", false)
                : (weather, now, (string?)null, false);

    public void Fail(string error) => (Error, IsFetching) = (Wording.Excerpt(error), false);
}
