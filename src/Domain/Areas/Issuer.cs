namespace FloodPlatform.Domain.Areas;

public sealed record Authority(Issuer Issuer, TimeZoneInfo Zone)
{
    public static Authority Of(Region region) => new(region.Issuer ?? Issuer.Default, TimeZoneInfo.FindSystemTimeZoneById(region.TimeZone));

    public static Authority Of(Country? country) =>
        new(country?.Profile.Issuer ?? Issuer.Default, TimeZoneInfo.FindSystemTimeZoneById(country?.Profile.TimeZone ?? "UTC"));
}

/// <summary>The agency named in CAP alerts and in the feed that carries them.</summary>
public sealed record Issuer(string Sender, string SenderName, string Web, string FeedId, string FeedTitle, string AuthorName)
{
    /// <summary>Names no real agency: <c>.invalid</c> is reserved for addresses that lead nowhere.</summary>
    public static readonly Issuer Default = new(
        "floodplatform.invalid",
        "FLOODPLATFORM",
        "https://floodplatform.invalid/",
        "https://floodplatform.invalid/floods",
        "FloodPlatform Flood Affected Areas",
        "FloodPlatform");
}
