namespace FloodPlatform.Domain.Areas;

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
        "FloodPlatform"
    );
}
