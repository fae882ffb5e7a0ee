using Microsoft.AspNetCore.Mvc.Filters;

namespace FloodPlatform.WebApi.Caching;

internal sealed class CachedReadFilter(CachePolicy policy, bool hasLinks, ResponseStore store, IDataChanges changes, TimeProvider clock)
    : IAsyncResourceFilter
{
    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        var http = context.HttpContext;
        var key = new ResponseKey(
            http.Features.Get<Caller>()?.Grants,
            hasLinks ? http.PublicLink(http.Request.Path) : http.Request.Path.Value!,
            BoundQuery.Of(context)
        );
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

        if (response is not null)
        {
            await response.SendAsync(http, isPrivate: key.Grants is not null, changes.Unconfirmed);
        }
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
            buffer.ToArray(),
            http.Response,
            policy with
            {
                IgnoresTokens = http.GetEndpoint()!.Metadata.GetMetadata<OpenAttribute>() is not null,
            },
            tick,
            now,
            store.Find(key)
        );
        store.Put(key, response);
        return response;
    }
}
