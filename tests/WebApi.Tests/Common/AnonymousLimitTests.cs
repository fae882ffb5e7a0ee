using FloodPlatform.WebApi.Caching;
using Microsoft.Extensions.DependencyInjection;

namespace FloodPlatform.WebApi.Tests.Common;

public class AnonymousLimitTests
{
    private const string Archive = "/floods/archive?start=2031-01-01T00:00:00Z&end=2031-01-02T00:00:00Z";

    [Test]
    public async Task An_address_that_has_used_up_its_share_still_gets_warnings_cached_answers_and_all_with_a_token()
    {
        await using var database = TestDatabase.Create();
        await using var server = await TestServer.StartAsync(database, null, "--Limits:AnonymousPerMinute=3");
        var anybody = server.Admin.Anonymous;
        await server.Admin.NewRegion();
        await World.Until(async () => (await anybody.Send("GET", Archive)).Status == 200, "the archive is cached");

        var refusal = await ExhaustAsync(anybody, number => $"192.0.2.{number}");

        refusal.ExpectRefusal(429, "from your address");
        Assert.That(refusal.Headers["Retry-After"], Is.EqualTo("5"));
        foreach (
            var path in new[]
            {
                Archive,
                "/floods",
                "/floods/states",
                "/v1/alerts?lat=1&lon=1",
                "/v1/alerts/feed.atom",
                "/v1/situation?lat=1&lon=1",
            }
        )
        {
            for (var round = 0; round < 5; round++)
            {
                (await anybody.Send("GET", path)).Expect(200);
                await server.Admin.Get("/v1/areas");
            }
        }

        await anybody.LogIn(TestServer.AdminEmail, TestServer.AdminPassword);
    }

    [Test]
    public async Task Behind_a_trusted_proxy_each_client_has_a_share_and_cannot_claim_another()
    {
        await using var database = TestDatabase.Create();
        await using var server = await TestServer.StartAsync(
            database,
            null,
            "--Limits:AnonymousPerMinute=3",
            "--Limits:TrustedProxies=127.0.0.0/8"
        );

        await ExhaustAsync(server.Admin.Anonymous, number => $"192.0.2.{number}, 198.51.100.1");

        (await server.Admin.Anonymous.Send("GET", "/v1/areas", null, ("X-Forwarded-For", "198.51.100.2"))).Expect(200);
    }

    [Test]
    public async Task Streams_without_a_token_are_counted()
    {
        await using var database = TestDatabase.Create();
        await using var server = await TestServer.StartAsync(database, null, "--Limits:AnonymousStreams=1");

        using var first = await Api.Http.GetAsync(new Uri(server.Admin.Root, "/v1/stream"), HttpCompletionOption.ResponseHeadersRead);

        Assert.That((await server.Admin.Anonymous.Send("HEAD", "/v1/stream")).Status, Is.EqualTo(429));
        Assert.That((await server.Admin.Send("HEAD", "/v1/stream")).Status, Is.EqualTo(200));
    }

    [Test]
    public async Task Varying_the_query_cannot_grow_the_cache_past_its_limit()
    {
        await using var database = TestDatabase.Create();
        await using var server = await TestServer.StartAsync(database, null, "--Limits:CacheMegabytes=1");
        var (store, padding) = (server.Services.GetRequiredService<ResponseStore>(), new string('x', 4000));

        await AskAsync("madeUp");
        var afterMadeUp = store.Size;
        await AskAsync("event");

        Assert.That(afterMadeUp, Is.InRange(1, 2000));
        Assert.That(store.Size, Is.InRange(500_000, 1 << 20));

        async Task AskAsync(string name)
        {
            for (var number = 0; number < 300; number++)
            {
                await server.Admin.Anonymous.Get($"/v1/alerts?{name}={number}{padding}");
            }
        }
    }

    private static async Task<Reply> ExhaustAsync(Api api, Func<int, string> forwardedFor)
    {
        for (var number = 1; number < 50; number++)
        {
            if (await api.Send("GET", "/v1/areas", null, ("X-Forwarded-For", forwardedFor(number))) is { Status: not 200 } reply)
            {
                return reply;
            }
        }

        throw new AssertionException("No request was refused");
    }
}
