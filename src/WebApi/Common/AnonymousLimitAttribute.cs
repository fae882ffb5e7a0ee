using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Mvc.Filters;

namespace FloodPlatform.WebApi.Common;

/// <summary>Runs inside the cache, so that an answer from there costs nothing.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal abstract class AnonymousLimitAttribute : Attribute, IAsyncResourceFilter, IOrderedFilter
{
    public int Order => 1;

    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        var http = context.HttpContext;
        var hasUser =
            CallerFilter.BearerIn(http.Request.Headers.Authorization.ToString()) is { } token
            && await CallerFilter.UserOfAsync(token, http) is not null;
        using var lease = hasUser ? null : await AdmitAsync(http, http.RequestServices.GetRequiredService<AnonymousLimits>());
        await next();
    }

    protected abstract ValueTask<RateLimitLease?> AdmitAsync(HttpContext http, AnonymousLimits limits);
}

/// <summary>
/// For a public action that searches the database or draws. Never for one that tells what stands now: a whole
/// town may be behind one address, and must not lose a warning to a neighbour's script.
/// </summary>
internal sealed class CostlyAttribute : AnonymousLimitAttribute
{
    /// <summary>The query parameter without which the action is cheap.</summary>
    public string? OnlyWith { get; init; }

    protected override async ValueTask<RateLimitLease?> AdmitAsync(HttpContext http, AnonymousLimits limits) =>
        OnlyWith is null || http.Request.Query.ContainsKey(OnlyWith)
            ? await limits.BeginWorkAsync(http.Client(), http.RequestAborted)
            : null;
}

internal sealed class EndlessAttribute : AnonymousLimitAttribute
{
    protected override ValueTask<RateLimitLease?> AdmitAsync(HttpContext http, AnonymousLimits limits) => new(limits.BeginStream());
}
