using Microsoft.Extensions.Options;

namespace FloodPlatform.WebApi.Common;

internal static class PublicLinks
{
    /// <summary>By the configured public address or, without one, the address that this request was sent to.</summary>
    public static string PublicLink(this HttpContext http, string path) =>
        http.RequestServices.GetRequiredService<IOptions<SiteOptions>>().Value is { PublicUrl: not null } site
            ? site.Link(path)
            : $"{http.Request.Scheme}://{http.Request.Host}{path}";
}
