using Microsoft.AspNetCore.Mvc.Filters;

namespace FloodPlatform.WebApi.Caching;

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

    public IFilterMetadata CreateInstance(IServiceProvider serviceProvider) =>
        new CachedReadFilter(
            new CachePolicy(shows | DataKinds.Areas, MaxAgeSeconds > 0 ? TimeSpan.FromSeconds(MaxAgeSeconds) : null),
            HasLinks,
            serviceProvider.GetRequiredService<ResponseStore>(),
            serviceProvider.GetRequiredService<IDataChanges>(),
            serviceProvider.GetRequiredService<TimeProvider>()
        );
}

/// <param name="IgnoresTokens">Its route is open, so it is the same for every caller.</param>
internal sealed record CachePolicy(DataKinds Shows, TimeSpan? MaxAge, bool IgnoresTokens = false);
