using FloodPlatform.Benchmarks;

if (args is [Control.Argument, var url])
{
    await Control.ServeAsync(url);
    return 0;
}

var scenarios = new Dictionary<string, Func<Task>>
{
    ["reads"] = CachedReads.RunAsync,
    ["logins"] = Logins.RunAsync,
    ["growth"] = Growth.RunAsync,
    ["villages"] = Villages.RunAsync,
    ["stream"] = StreamReaders.RunAsync,
    ["start"] = Start.RunAsync,
};

if (args.Except(scenarios.Keys).Any())
{
    await Console.Error.WriteLineAsync(
        $"Name any of {string.Join(", ", scenarios.Keys)}, or none for all. docs/performance.md describes them."
    );
    return 2;
}

foreach (var (name, run) in scenarios.Where(scenario => args.Length == 0 || args.Contains(scenario.Key)))
{
    Console.WriteLine($"== {name}, on {Service.Provider}");
    await run();
}

return 0;
