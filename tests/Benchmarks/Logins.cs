namespace FloodPlatform.Benchmarks;

/// <summary>A run that logs in before every call against one that logs in once, by turns.</summary>
internal static class Logins
{
    public static async Task RunAsync()
    {
        using var service = await Service.CreateAsync();
        var pipeline = new Forecasting(service);
        await pipeline.SetUpAsync();

        var (once, eachTime) = (new List<double>(), new List<double>());
        for (var round = 0; round < 21; round++)
        {
            once.Add(await pipeline.SendAsync(pipeline.NextRun(events: 3)));
            eachTime.Add(await pipeline.SendAsync(pipeline.NextRun(events: 3), logInEachTime: true));
        }

        var (plain, loggingIn) = (Figures.Median(once), Figures.Median(eachTime));
        Figures.Print(
            $"A run of 25 calls: {plain:0} ms; with a login before each, {loggingIn:0} ms; {loggingIn / plain:0.00} times as long"
        );
    }
}
