using System.Text.Json;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Domain.Areas;

public sealed class Country(CountryCode code)
{
    public CountryCode Code { get; private init; } = code;

    public CountryProfile Profile { get; private set; } = new(code.ToString());

    public IReadOnlyList<HazardSettings> Hazards { get; private set; } = [];

    public NotificationSettings? Notifications { get; private set; }

    public string? FormSecretDigest { get; private set; }

    public void ChangeFormSecret(string secret) => FormSecretDigest = Digest.Of(secret);

    /// <summary>Digests are compared, so the time that takes says nothing of the secret.</summary>
    public bool HasFormSecret(string secret) => FormSecretDigest == Digest.Of(secret);

    public void SetUp(CountryProfile profile, IReadOnlyList<HazardSettings> hazards) => (Profile, Hazards) = (profile, hazards);

    public void SetUpNotifications(NotificationSettings settings) => Notifications = settings;
}

public sealed record CountryProfile(string Name)
{
    public string? Iso2 { get; init; }

    public string TimeZone { get; init; } = "UTC";

    public IReadOnlyDictionary<int, LevelLabel> LevelLabels { get; init; } = new Dictionary<int, LevelLabel>();

    /// <summary>For alerts on its admin areas.</summary>
    public Issuer? Issuer { get; init; }

    public JsonElement? BoundingBox { get; init; }

    public JsonElement? Logos { get; init; }
}

public sealed record LevelLabel(string Singular, string Plural);
