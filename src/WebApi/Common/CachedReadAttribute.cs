using Microsoft.AspNetCore.Mvc.Filters;

namespace FloodPlatform.WebApi.Common;

/// <summary>
/// Keeps an action's finished answer until the data it shows changes. The caller's grants are part of
/// the key, so an answer only ever reaches callers who would have been allowed the same one.
/// </summary>
/// <param name="shows">What the answer depends on, besides the areas.</param>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class)]
internal sealed class CachedReadAttribute(DataKinds shows) : Attribute, IFilterFactory
{
    /// <summary>For an answer that also depends on the clock; 0 if it does not.</summary>
    public int MaxAgeSeconds { get; init; }

    /// <summary>The answer holds absolute links, so one caller's Host header must not reach another.</summary>
    public bool HasLinks { get; init; }

    public bool IsReusable => true;

    public IFilterMetadata CreateInstance(IServiceProvider serviceProvider) => new CachedReadFilter(
        new CachePolicy(shows | DataKinds.Areas, MaxAgeSeconds > 0 ? TimeSpan.FromSeconds(MaxAgeSeconds) : null),
        HasLinks,
        serviceProvider.GetRequiredService<ResponseStore>(),
        serviceProvider.GetRequiredService<IDataChanges>(),
        serviceProvider.GetRequiredService<TimeProvider>());
}

/// <param name="IgnoresTokens">Its route is open, so it is the same for every caller.</param>
internal sealed record CachePolicy(DataKinds Shows, TimeSpan? MaxAge, bool IgnoresTokens = false);

internal sealed class CachedReadFilter(CachePolicy policy, bool hasLinks, ResponseStore store, IDataChanges changes, TimeProvider clock) : IAsyncResourceFilter
{
    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        var http = context.HttpContext;
        var key = new ResponseKey(http.Features.Get<Caller>()?.Grants, hasLinks ? http.PublicLink(http.Request.Path) : http.Request.Path.Value!, BoundQuery.Of(context));
        var arrival = changes.Tick;
        CachedResponse? response;
        while ((response = store.Find(key))?.IsUsable(arrival, changes, clock) != true)
        {
            if (store.BeginBuild(key) is { } othersBuild)
            {
                await othersBuild.WaitAsync(http.RequestAborted);
                continue;
            }

            try
            {
                response = await BuildAsync(http, next, key);
                break;
            }
            finally
            {
                store.EndBuild(key);
            }
        }

        await (response?.SendAsync(http, isPrivate: key.Grants is not null, changes.Unconfirmed) ?? Task.CompletedTask);
    }

    /// <summary>Null if the action did not answer 200; what it did answer has then been passed on.</summary>
    private async Task<CachedResponse?> BuildAsync(HttpContext http, ResourceExecutionDelegate next, ResponseKey key)
    {
        var (tick, now, body) = (changes.Tick, clock.GetUtcNow(), http.Response.Body);
        using var buffer = new PooledBuffer();
        ResourceExecutedContext executed;
        http.Response.Body = buffer;
        try
        {
            executed = await next();
        }
        finally
        {
            http.Response.Body = body;
        }

        // A serializer stops quietly when its client hangs up, and half an answer must not be kept.
        if (executed.Exception is not null || http.RequestAborted.IsCancellationRequested)
        {
            return null;
        }

        if (http.Response.StatusCode != StatusCodes.Status200OK)
        {
            await body.WriteAsync(buffer.ToArray(), http.RequestAborted);
            return null;
        }

        var response = new CachedResponse(
            buffer.ToArray(), http.Response, policy with { IgnoresTokens = http.GetEndpoint()!.Metadata.GetMetadata<OpenAttribute>() is not null }, tick, now, store.Find(key));
        store.Put(key, response);
        return response;
    }
}
