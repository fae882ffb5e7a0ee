using FloodPlatform.Application.Identity;

namespace FloodPlatform.WebApi.Caching;

/// <summary>
/// Serves what <see cref="CachedReadAttribute"/> kept without going through routing and MVC. A token is checked
/// as it would be there, and whatever is not plainly a hit goes the long way.
/// </summary>
internal sealed class CacheShortcut(
    RequestDelegate next,
    ResponseStore store,
    ITokens tokens,
    UserCache users,
    IDataChanges changes,
    TimeProvider clock
)
{
    public async Task InvokeAsync(HttpContext http)
    {
        var (request, arrival) = (http.Request, changes.Tick);
        var key = new ResponseKey(null, request.Path.Value ?? "", request.QueryString.Value);
        var response = HttpMethods.IsGet(request.Method) ? store.Find(key) : null;
        if (
            HttpMethods.IsGet(request.Method)
            && response?.Policy.IgnoresTokens != true
            && CallerFilter.BearerIn(request.Headers.Authorization.ToString()) is { } token
        )
        {
            response =
                await tokens.ReadAsync(token) is { } subject && users.Find(subject) is { } user
                    ? store.Find(key = key with { Grants = user.Grants })
                    : null;
        }

        await (
            response?.IsUsable(arrival, changes, clock) == true
                ? response.SendAsync(http, isPrivate: key.Grants is not null, changes.Unconfirmed)
                : next(http)
        );
    }
}
