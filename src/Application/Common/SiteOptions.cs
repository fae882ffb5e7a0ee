namespace FloodPlatform.Application.Common;

public sealed class SiteOptions
{
    /// <summary>The address at which others reach this service, for links in messages and for Twilio's signatures.</summary>
    public string? PublicUrl { get; set; }

    /// <summary>Where emails send people; the map page if unset.</summary>
    public string? DashboardUrl { get; set; }

    /// <summary>Just the path while the public address is not set.</summary>
    public string Link(string path) => PublicUrl?.TrimEnd('/') + path;
}
