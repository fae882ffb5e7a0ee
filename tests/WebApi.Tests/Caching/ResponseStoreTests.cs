using FloodPlatform.WebApi.Caching;
using Microsoft.AspNetCore.Http;

namespace FloodPlatform.WebApi.Tests.Caching;

public class ResponseStoreTests
{
    private static readonly ResponseKey Popular = new(null, "/floods", null);

    [Test]
    public void Ever_new_queries_stay_within_the_limit_and_leave_what_is_in_use()
    {
        var store = new ResponseStore(100_000);
        store.Put(Popular, Response(5_000));

        for (var query = 0; query < 1_000; query++)
        {
            Assert.That(store.Find(Popular), Is.Not.Null);
            store.Put(Popular with { Query = $"?n={query}" }, Response(query));
            Assert.That(store.Size, Is.LessThanOrEqualTo(100_000));
        }
    }

    [Test]
    public void One_caller_builds_and_the_others_wait_for_it()
    {
        var store = new ResponseStore(100_000);

        var (first, second) = (store.BeginBuild(Popular), store.BeginBuild(Popular));

        Assert.That(first is null && second is { IsCompleted: false });
        store.EndBuild(Popular);
        Assert.That(second!.IsCompleted && store.BeginBuild(Popular) is null);
    }

    private static CachedResponse Response(int size) =>
        new(new byte[size], new DefaultHttpContext().Response, new CachePolicy(default, null), 0, default);
}
