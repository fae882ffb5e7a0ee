namespace FloodPlatform.WebApi.Common;

/// <summary>Collapses the double slash that a base URL ending in one gives. A redirect would turn a pipeline's POST into a GET.</summary>
internal sealed class RequestTarget(RequestDelegate next)
{
    public Task InvokeAsync(HttpContext http)
    {
        if (http.Request.Path.Value is { } path && path.Contains("//", StringComparison.Ordinal))
        {
            http.Request.Path = new PathString("/" + string.Join('/', path.Split('/', StringSplitOptions.RemoveEmptyEntries)));
        }

        // MVC would bind it as null.
        if (
            http.Request.Path.Value is { } given
            && given.Any(char.IsWhiteSpace)
            && given.Split('/').Any(part => part.Length > 0 && string.IsNullOrWhiteSpace(part))
        )
        {
            throw RefusalException.Invalid("path", "A part of the path is blank");
        }

        return http.Request.QueryString.Value?.Contains("%00", StringComparison.Ordinal) == true
            ? throw RefusalException.Invalid("query", "The query holds a NUL character")
            : next(http);
    }
}

internal static class HeadRequests
{
    public static void AnswerLikeGet(EndpointBuilder endpoint)
    {
        if (endpoint.Metadata.OfType<HttpMethodMetadata>().LastOrDefault() is { HttpMethods: ["GET"] })
        {
            endpoint.Metadata.Add(new HttpMethodMetadata([HttpMethods.Get, HttpMethods.Head]));
        }
    }
}
