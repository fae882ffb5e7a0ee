using Microsoft.AspNetCore.Http;

namespace FloodPlatform.WebApi.Tests.Weather;

public class VillageTests(DatabaseKind kind) : SourceFixture(kind)
{
    internal const string Forecast = """
        {"lokasi": {"timezone": "Asia/Manila"}, "data": [{"lokasi": {"desa": "Contoh", "lat": -9.5, "lon": 140.1, "timezone": "+0900"}, "cuaca": [
          [{"datetime": "2031-03-09T09:00:00Z", "t": 27, "tp": 3.5, "ws": 15.2, "vs": null, "weather": 61, "analysis_date": "2031-03-09T00:00:00"}],
          [{"utc_datetime": "2031-03-09 15:00:00", "t": 24}]]}]}
        """;

    [SetUp]
    public void NextMinute() => Clock.Time = Clock.Time.AddMinutes(2);

    [Test]
    public async Task A_forecast_is_fetched_once_for_all_who_ask_and_kept_when_the_agency_fails()
    {
        const string Path = "/v1/weather/forecast?adm4=93.01.01.1001";
        (await Anybody.Send("GET", Path)).ExpectRefusal(503, "turned on");
        await using var second = await TestServer.StartAsync(Database, Clock);
        Agency.Serve("/cuaca", async http =>
            await Task.Delay(300).ContinueWith(_ => http.Response.WriteAsync(Forecast), TaskScheduler.Default).Unwrap()
        );
        await Source("bmkg-forecast", "/cuaca", enabled: true);
        await World.Until(
            async () => (await second.Admin.Send("GET", "/v1/weather/forecast?adm4=93.01.01.9999")).Status == 200,
            "the second instance knows the source"
        );

        var answers = await Task.WhenAll(Enumerable.Range(0, 12).Select(n => (n % 2 == 0 ? Anybody : second.Admin).Get(Path)));

        Assert.That(Agency.Requests().Count(request => request.Query == "?adm4=93.01.01.1001"), Is.EqualTo(1));
        answers[^1]
            .ShouldMatch(
                """
                {'place': {'village': 'Contoh', 'utcOffset': '+09:00'}, 'units': {'precipitation': 'mm'}, 'stale': false, 'attribution': 'BMKG (Badan Meteorologi, Klimatologi, dan Geofisika)',
                 'steps': [{'time': '2031-03-09T09:00:00.000Z', 'precipitation': 3.5, 'windSpeed': 15.2, 'visibility': null, 'analysisTime': '2031-03-09T00:00:00.000Z'}, {'time': '2031-03-09T15:00:00.000Z'}]}
                """
            );
        Clock.Time = Clock.Time.AddHours(1);
        Agency.Serve("/cuaca", "<html>Blocked</html>");
        (await Anybody.Get(Path)).ShouldMatch($"{{'stale': true, 'fetchedAt': '{answers[0]["fetchedAt"]}', 'steps': [{{}}, {{}}]}}");
        (await Anybody.Send("GET", "/v1/weather/forecast?adm4=93.01.01.1002")).ExpectRefusal(503, "not a forecast");
        (await Anybody.Send("GET", "/v1/weather/forecast?adm4=93.01")).ExpectRefusal(400, "adm4");
        Agency.Serve("/cuaca", Forecast);
        Assert.That(await Poll(), Is.Null);
        (await Anybody.Get(Path)).ShouldMatch("{'stale': false}");
    }

    [Test]
    public async Task All_instances_stay_within_sixty_requests_and_visitors_cannot_starve_the_nowcast()
    {
        await Source("bmkg-forecast", "/cuaca", enabled: true);
        await using var second = await TestServer.StartAsync(
            Database,
            Clock,
            "--Sources:nowcast:Kind=bmkg-nowcast",
            $"--Sources:nowcast:Url={Agency.Url}/index",
            "--Sources:nowcast:Enabled=false"
        );
        Agency.Serve("/index", "<rss><channel/></rss>");

        var visits = await Task.WhenAll(
            Enumerable
                .Range(1000, 70)
                .Select(village => (village % 2 == 0 ? Anybody : second.Admin).Send("GET", $"/v1/weather/forecast?adm4=31.71.03.{village}"))
        );
        var errors = new List<string?>();
        for (var poll = 0; poll < 31; poll++)
        {
            errors.Add((string?)(await Admin.Send("POST", "/v1/sources/nowcast/poll")).Json["lastError"]);
        }

        Assert.That(visits.Count(reply => reply.Status == 404), Is.EqualTo(30));
        Assert.That(visits.Select(reply => reply.Status), Is.All.AnyOf(404, 429, 503));
        Assert.That(errors, Is.EqualTo(Enumerable.Repeat<string?>(null, 30).Append("BMKG allows no more requests in this minute")));
        Assert.That(Agency.Requests(), Has.Count.EqualTo(60));
        Clock.Time = Clock.Time.AddSeconds(66);
        Assert.That((await Admin.Send("POST", "/v1/sources/nowcast/poll")).Json["lastError"], Is.Null);
    }
}
