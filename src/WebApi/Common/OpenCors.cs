namespace FloodPlatform.WebApi.Common;

/// <summary>
/// Any site may call, since access rests on bearer tokens and never on cookies. Unlike the framework's
/// middleware this marks answers to requests without an Origin too, which a CDN may pass on to a browser.
/// </summary>
internal sealed class OpenCors(RequestDelegate next)
{
    public static void Allow(HttpResponse response) =>
        (response.Headers.AccessControlAllowOrigin, response.Headers.AccessControlExposeHeaders, response.Headers.XContentTypeOptions) = (
            "*",
            "Link",
            "nosniff"
        );

    public Task InvokeAsync(HttpContext http)
    {
        Allow(http.Response);
        if (!HttpMethods.IsOptions(http.Request.Method))
        {
            return next(http);
        }

        var asked = http.Request.Headers.AccessControlRequestHeaders.ToString();
        http.Response.StatusCode = StatusCodes.Status204NoContent;
        http.Response.Headers.AccessControlAllowMethods = "GET,HEAD,PUT,PATCH,POST,DELETE";
        http.Response.Headers.AccessControlAllowHeaders =
            asked.Length > 0 && !asked.AsSpan().ContainsAnyExceptInRange(' ', '~') ? asked : null;
        http.Response.Headers.AccessControlMaxAge = "600";
        http.Response.Headers.Vary = "Access-Control-Request-Headers";
        return Task.CompletedTask;
    }
}
