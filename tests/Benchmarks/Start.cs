namespace FloodPlatform.Benchmarks;

/// <summary>Starting on a database that has a city and a forecast.</summary>
internal static class Start
{
    public static async Task RunAsync()
    {
        using var service = await Service.CreateAsync();
        var pipeline = new Forecasting(service);
        await service.SetUpCityAsync();
        await pipeline.SetUpAsync();
        await pipeline.SendAsync(pipeline.NextRun());

        var (ready, firstMap) = (new List<double>(), new List<double>());
        for (var round = 0; round < 5; round++)
        {
            ready.Add(await service.RestartAsync());
            firstMap.Add(await Figures.TimeAsync(() => service.GetAsync(Flooding.TopoJson)));
        }

        Figures.Print(
            $"Ready after {Figures.Median(ready):0} ms, at worst {ready.Max():0} ms; the first map then takes {Figures.Median(firstMap):0} ms"
        );
    }
}
