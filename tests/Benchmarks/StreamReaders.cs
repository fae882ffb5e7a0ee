namespace FloodPlatform.Benchmarks;

/// <summary>The time from sending a change until the last of many anonymous readers has it.</summary>
internal static class StreamReaders
{
    private const int Count = 2000;

    public static async Task RunAsync()
    {
        using var service = await Service.CreateAsync();
        await service.SetUpCityAsync();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        var readers = new List<StreamReader>();
        while (readers.Count < Count)
        {
            readers.Add(new StreamReader(await http.GetStreamAsync($"{service.Url}/v1/stream?region=CITY", deadline.Token)));
        }

        var times = new List<double>();
        for (var round = 0; round < 11; round++)
        {
            var arrivals = Task.WhenAll(readers.ConvertAll(reader => NextStateAsync(reader, deadline.Token)));
            await Task.Delay(500);
            times.Add(await Figures.TimeAsync(() => Task.WhenAll(service.SetStateAsync(1, round), arrivals)));
        }

        Figures.Print(
            $"All {Count} readers have a change after {Figures.Median(times):0} ms, at worst {times.Max():0} ms; peak memory {service.PeakMegabytes} MB"
        );
    }

    private static async Task NextStateAsync(StreamReader reader, CancellationToken cancellationToken)
    {
        while (await reader.ReadLineAsync(cancellationToken) is { } line)
        {
            if (line == "event: state")
            {
                return;
            }
        }

        throw new InvalidOperationException("A reader was dropped");
    }
}
