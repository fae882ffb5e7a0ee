using System.Text.Json.Nodes;

namespace FloodPlatform.Benchmarks;

/// <summary>As many areas as Indonesia has villages, under a thousand warnings.</summary>
internal static class Villages
{
    private const int Count = 84_000;
    private const int Alerts = 1000;

    public static async Task RunAsync()
    {
        using var service = await Service.CreateAsync();
        var pipeline = new Forecasting(service, Count);
        Figures.Print($"Import of {Count} areas: {await pipeline.SetUpAsync() / 1000:0.0} s, peak memory {service.PeakMegabytes} MB");

        await pipeline.SendAsync(pipeline.NextRun());
        var random = new Random(1);
        for (var number = 0; number < Alerts; number++)
        {
            await service.PostAsync("/v1/alerts", new StringContent(Warning(number, random)));
        }

        var first = await Figures.TimeAsync(() => service.GetAsync("/v1/situation?lat=-2&lon=106"));
        var active = JsonNode.Parse(await service.GetAsync("/v1/alerts?origin=official&limit=1000"))!["items"]!.AsArray().Count;
        var anywhere = Invariant(
            $$"""
            function request()
              local lat, lon = {{Grid.South}} + {{Forecasting.Degrees}} * math.random(), {{Grid.West}} + {{Forecasting.Degrees}} * math.random()
              return wrk.format('GET', string.format('/v1/situation?lat=%f&lon=%f', lat, lon))
            end
            """
        );
        await Wrk.RunAsync(service.Url, 5, lua: anywhere);
        var load = await Wrk.RunAsync(service.Url, 10, lua: anywhere);
        Figures.Print(
            $"/v1/situation at random points, {active} alerts: {load.PerSecond:0} /s, p99 {load.P99Milliseconds:0.0} ms; the first took {first:0} ms"
        );
        Figures.Print($"Peak memory {service.PeakMegabytes} MB");
    }

    private static string Warning(int number, Random random) =>
        Invariant(
            $"""
            <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
              <identifier>{number}</identifier><sender>met.example</sender><sent>{DateTime.UtcNow:s}-00:00</sent><status>Actual</status><msgType>Alert</msgType><scope>Public</scope>
              <info><category>Met</category><event>Heavy rain</event><urgency>Expected</urgency><severity>Severe</severity><certainty>Likely</certainty>
                <area><areaDesc>Generated</areaDesc>
                  <circle>{Grid.South + (Forecasting.Degrees * random.NextDouble())},{Grid.West
                + (Forecasting.Degrees * random.NextDouble())} 30</circle>
                </area>
              </info>
            </alert>
            """
        );
}
