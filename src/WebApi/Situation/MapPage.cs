namespace FloodPlatform.WebApi.Situation;

internal sealed class MapOptions
{
    /// <summary>A template with {z}, {x} and {y}. Unset, the page has no base map and calls nobody else.</summary>
    public string? TileUrl { get; set; }

    public string? Attribution { get; set; }

    public string? TileOrigin =>
        TileUrl?.Contains("{z}", StringComparison.Ordinal) == true
        && Uri.TryCreate(TileUrl.Replace("{s}", "any-subdomain", StringComparison.Ordinal), UriKind.Absolute, out var url)
        && url.Scheme is "http" or "https"
            ? $"{url.Scheme}://{url.Authority.Replace("any-subdomain", "*", StringComparison.Ordinal)}"
            : null;
}

internal static class MapPage
{
    public static void UseMapPage(this WebApplication app, MapOptions options)
    {
        var policy =
            $"default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data: {options.TileOrigin}; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        var files = new StaticFileOptions
        {
            OnPrepareResponse = file =>
                (file.Context.Response.Headers.ContentSecurityPolicy, file.Context.Response.Headers.CacheControl) = (policy, "no-cache"),
        };
        app.UseWhen(
            http => http.Request.Path.Value is "/" or "/index.html" || http.Request.Path.StartsWithSegments("/map"),
            page => page.UseDefaultFiles().UseStaticFiles(files)
        );
    }
}
