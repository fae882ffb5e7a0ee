namespace FloodPlatform.Benchmarks;

/// <summary>Each cached read as a share of the control at the same size, measured by turns.</summary>
internal static class CachedReads
{
    private const int Rounds = 3;
    private const int Seconds = 2;

    public static async Task RunAsync()
    {
        using var service = await Service.CreateAsync();
        var pipeline = new Forecasting(service);
        await service.SetUpCityAsync();
        await pipeline.SetUpAsync();
        await pipeline.SendAsync(pipeline.NextRun(events: 3));

        var controlUrl = Service.FreeUrl();
        using var control = await Service.LaunchAsync("FloodPlatform.Benchmarks.dll", [Control.Argument, controlUrl], $"{controlUrl}/1");
        try
        {
            await Wrk.RunAsync($"{controlUrl}/2000", 8);
            await Wrk.RunAsync(service.Url + Forecasting.Summary, 8, service.Token);
            foreach (
                var path in new[]
                {
                    Forecasting.Summary,
                    Flooding.States,
                    Forecasting.Aggregates,
                    Flooding.CapFeed,
                    Forecasting.Map,
                    Flooding.TopoJson,
                }
            )
            {
                await CompareAsync(service, path, controlUrl);
            }
        }
        finally
        {
            control.Kill();
        }
    }

    private static async Task CompareAsync(Service service, string path, string controlUrl)
    {
        var size = (await service.GetAsync(path)).Length;
        var (ours, controls) = (new List<double>(), new List<double>());
        for (var round = 0; round < Rounds; round++)
        {
            ours.Add((await Wrk.RunAsync(service.Url + path, Seconds, service.Token)).PerSecond);
            controls.Add((await Wrk.RunAsync(Invariant($"{controlUrl}/{size}"), Seconds)).PerSecond);
        }

        var (our, control) = (Figures.Median(ours), Figures.Median(controls));
        Figures.Print($"{path}: {size / 1000d:0.0} kB, {our:0} /s, control {control:0} /s, share {our / control:P0}");
    }
}
