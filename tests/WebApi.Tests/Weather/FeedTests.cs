using System.IO.Compression;
using Microsoft.AspNetCore.Http;

namespace FloodPlatform.WebApi.Tests.Weather;

public class FeedTests(DatabaseKind kind) : SourceFixture(kind)
{
    [Test]
    public async Task One_bad_or_foreign_link_loses_no_other_alert_and_nothing_foreign_is_fetched()
    {
        await using var foreign = new Listener();
        Agency.Serve("/feed", Atom("good.xml", "/moved", "/broken", "/away", $"{foreign.Url}/linked"));
        Agency.Serve("/good.xml", Message("good").ToString());
        Agency.Serve("/moved", Listener.Status(302, ("Location", "/here.xml")));
        Agency.Serve("/here.xml", Message("moved").ToString());
        Agency.Serve("/broken", "<alert");
        Agency.Serve("/away", Listener.Status(302, ("Location", $"{foreign.Url}/redirected")));
        await Source("cap-feed", "/feed");

        Assert.That(await Poll(), Does.Contain("broken").And.Contain("away").And.Contain("not on the source's own host"));
        Assert.That(await Identifiers(), Is.EqualTo(["good", "moved"]));
        Assert.That(foreign.Requests(), Is.Empty);

        Agency.Serve("/broken", Message("mended").ToString());
        await Poll();
        Assert.That(await Identifiers(), Does.Contain("mended"));
        Assert.That(Agency.Requests("/good.xml").Single().Headers["User-Agent"], Does.StartWith("FloodPlatform/"));
    }

    [Test]
    public async Task Leaving_an_index_ends_only_a_warning_that_has_no_expiry_and_only_after_its_day()
    {
        var (lasting, open) = (
            Message("lasting") with
            {
                Infos = [Cap.Info(expires: In(100))],
            },
            Message("open") with
            {
                Infos = [Cap.Info(expires: null)],
            }
        );
        Agency.Serve(
            "/feed",
            $"<feed xmlns='http://www.w3.org/2005/Atom'><entry><id>1</id><content>{lasting}</content></entry><entry><id>2</id><content>{open}</content></entry></feed>"
        );
        await Source("cap-feed", "/feed");
        await Poll();
        Clock.Time = Clock.Time.AddHours(30);
        Assert.That((await Poll(), await Identifiers()), Is.EqualTo(((string?)null, new[] { "lasting", "open" })));
        Assert.That(Agency.Requests()[^1].Headers, Does.ContainKey("If-None-Match"));

        Agency.Serve("/feed", Atom());
        await Poll();

        Assert.That(await Identifiers(), Is.EqualTo(["lasting"]));
    }

    [TestCase("500", "answered 500")]
    [TestCase("html", "not an RSS or Atom feed")]
    [TestCase("empty", "cannot be read as XML")]
    [TestCase("truncated", "/nowcast")]
    [TestCase("bomb", "buffer size")]
    public async Task A_failed_poll_keeps_the_last_good_data_and_says_so(string fault, string cause)
    {
        Agency.Serve("/nowcast", Rss(("CJB_alert.xml", "one")));
        Agency.Serve("/id/CJB_alert.xml", Message("one").ToString());
        await Source("bmkg-nowcast", "/nowcast");
        await Poll();
        var good = Clock.Time;
        Clock.Time = good.AddSeconds(90);

        Agency.Serve(
            "/nowcast",
            fault switch
            {
                "500" => Listener.Status(500),
                "html" => http => http.Response.WriteAsync("<html><body>Checking your browser</body></html>"),
                "empty" => Listener.Status(200),
                "truncated" => http => (http.Response.ContentLength = 999) > 0 ? http.Response.WriteAsync(Rss()) : Task.CompletedTask,
                _ => Bomb,
            }
        );

        Assert.That(await Poll(), Does.Contain(cause));
        (await Anybody.Get("/v1/weather/nowcast")).ShouldMatch(
            $"{{'items': [{{'identifier': 'one'}}], 'fetchedAt': '{good.ToIso()}', 'stale': true}}"
        );
    }

    [Test]
    public async Task BMKG_s_languages_and_relabellings_are_one_warning_until_it_leaves_the_index()
    {
        (await Anybody.Send("GET", "/v1/weather/nowcast")).ExpectRefusal(503, "not known whether");
        void Publish(string guid, string identifier)
        {
            Agency.Serve("/nowcast", Rss(("CJB_alert.xml", guid)));
            Agency.Serve(
                "/id/CJB_alert.xml",
                (Message(identifier) with { Infos = [Cap.Info("Hujan Lebat", language: "id", expires: In(2))] }).ToString()
            );
            Agency.Serve(
                "/en/CJB_alert.xml",
                (Message(identifier) with { Infos = [Cap.Info("Thunderstorm", language: "en", expires: In(2))] }).ToString()
            );
        }

        Publish("11.005", "11.005");
        await Source("bmkg-nowcast", "/nowcast");
        await Poll();
        (await Anybody.Get("/v1/weather/nowcast?lang=id")).ShouldMatch(
            "{'items': [{'event': 'Hujan Lebat'}], 'attribution': 'BMKG (Badan Meteorologi, Klimatologi, dan Geofisika)', 'stale': false}"
        );
        (await Alerts("lang=en")).ShouldMatch(
            "[{'event': 'Thunderstorm', 'attribution': 'BMKG (Badan Meteorologi, Klimatologi, dan Geofisika)'}]"
        );

        Publish("12.005", "11.005");
        await Poll();
        Assert.That(await Identifiers(), Is.EqualTo(["11.005"]), "the file lags the index");
        Publish("12.005", "12.005");
        await Poll();
        (await Alerts("lang=en")).ShouldMatch("[{'identifier': '12.005', 'event': 'Thunderstorm'}]");
        Publish("13.005", "11.005");
        await Poll();
        Assert.That(await Identifiers(), Is.EqualTo(["12.005"]), "an old copy of the file");

        Agency.Serve("/nowcast", Rss());
        await Poll();
        Assert.That(await Identifiers(), Is.Empty);
    }

    [Test]
    public async Task Two_instances_poll_a_source_once_when_it_is_due_and_wait_as_they_are_asked()
    {
        await using var second = await TestServer.StartAsync(Database, Clock);
        Agency.Serve("/feed", Listener.Status(429, ("Retry-After", "900")));
        async Task<System.Text.Json.Nodes.JsonNode> View() =>
            (await Admin.Get("/v1/sources"))["items"].Items().Single(source => (string?)source["name"] == Name);

        await Source("cap-feed", "/feed", enabled: true, intervalSeconds: 60);
        await World.Until(async () => (await View())["lastError"] is not null, "the first poll has failed");
        (await View()).ShouldMatch($"{{'lastSuccess': null, 'nextPollAt': '{Clock.Time.AddSeconds(900).ToIso()}'}}");
        (await Anybody.Get("/v1/alerts"))["freshness"].ShouldMatch("[{'kind': 'cap-feed', 'ageSeconds': null, 'overdue': true}]");
        Agency.Serve("/feed", Atom());
        Clock.Time = Clock.Time.AddSeconds(900);
        await World.Until(async () => (await View())["lastSuccess"] is not null, "the second poll has succeeded");
        await Task.Delay(1200);

        Assert.That(Agency.Requests(), Has.Count.EqualTo(2));
    }

    private static string Atom(params string[] links) =>
        $"<feed xmlns='http://www.w3.org/2005/Atom'>{string.Concat(links.Select(link => $"<entry><id>{link}</id><link href='{link}'/></entry>"))}</feed>";

    private static string Rss(params (string File, string Guid)[] items) =>
        $"<rss><channel><link/>{string.Concat(items.Select(item => $"<item><link>/id/{item.File}</link><guid>{item.Guid}</guid><pubDate>Sun, 09 Mar 2031 12:00:00 WIB</pubDate></item>"))}</channel></rss>";

    private static async Task Bomb(HttpContext http)
    {
        http.Response.Headers.ContentEncoding = "gzip";
        await using var gzip = new GZipStream(http.Response.Body, CompressionLevel.Fastest);
        await gzip.WriteAsync(new byte[20 << 20]);
    }
}
