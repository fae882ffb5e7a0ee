namespace FloodPlatform.Benchmarks;

/// <summary>The same work at the usual size, at ten times that, and at ten times with a year of history.</summary>
internal static class Growth
{
    private const int AuditRows = 1_000_000;
    private const int EndedAlerts = 200_000;
    private const int Days = 365;

    public static async Task RunAsync()
    {
        foreach (var times in new[] { 1, 10 })
        {
            using var service = await Service.CreateAsync();
            var pipeline = new Forecasting(service, times * Forecasting.UsualVillages);
            await service.SetUpCityAsync(times * Flooding.CityAreas);
            await pipeline.SetUpAsync();
            await MeasureAsync(Invariant($"{times}x"), service, pipeline);
            if (times > 1)
            {
                await AddHistoryAsync(service, pipeline, times * Flooding.CityAreas);
                await MeasureAsync(Invariant($"{times}x with history"), service, pipeline);
            }
        }
    }

    /// <summary>Each read follows a write, so that none comes from the cache. A new process makes its memory that of this work alone.</summary>
    private static async Task MeasureAsync(string size, Service service, Forecasting pipeline)
    {
        await service.RestartAsync();
        Figures.Print($"{size}: a run {await Figures.MedianAsync(25, _ => pipeline.SendAsync(pipeline.NextRun())):0} ms");
        Figures.Print(
            $"{size}: a PUT {await Figures.MedianAsync(501, round => Figures.TimeAsync(() => service.SetStateAsync(1, round))):0.0} ms"
        );

        foreach (var path in new[] { Flooding.TopoJson, Flooding.States, "/v1/areas/2/history?limit=1", "/v1/alerts/feed.atom" })
        {
            await ReadAfterAsync(path, round => service.SetStateAsync(1, round));
        }

        var upload = pipeline.NextRun();
        await pipeline.SendAsync(upload);
        foreach (var path in new[] { Forecasting.Map, Forecasting.Aggregates, Forecasting.Summary })
        {
            await ReadAfterAsync(path, _ => pipeline.SendAsync(upload[..1]));
        }

        Figures.Print($"{size}: peak memory {service.PeakMegabytes} MB");

        async Task ReadAfterAsync(string path, Func<int, Task> write)
        {
            var median = await Figures.MedianAsync(41, async round =>
            {
                await write(round);
                return await Figures.TimeAsync(() => service.GetAsync(path));
            });
            Figures.Print($"{size}: {path} {median:0.0} ms, {(await service.GetAsync(path)).Length / 1000} kB");
        }
    }

    private static async Task AddHistoryAsync(Service service, Forecasting pipeline, int areas)
    {
        for (var day = 0; day < Days; day++)
        {
            await pipeline.SendAsync(pipeline.NextRun());
        }

        const string Columns = """
            "Origin", "Source", "Thread", "Attribution", "Country", "MessageId", "Sent", "Status", "Type", "IsPublic", "Title", "Warnings", "SupersededAt", "Until", "Revision"
            """;
        var copies = Invariant(
            $"""
            WITH RECURSIVE counter(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counter WHERE n < {EndedAlerts})
            INSERT INTO "Alerts" ("Key", {Columns}) SELECT 'copy ' || n, {Columns} FROM (SELECT * FROM "Alerts" WHERE "SupersededAt" IS NOT NULL LIMIT 1) AS ended, counter
            """
        );
        await service.ExecuteSqlAsync(copies, copies);

        const string Insert = """INSERT INTO "FloodReports" ("AreaId", "State", "ReportedAt", "SupersededAt", "EarlierInSecond", "User")""";
        await service.ExecuteSqlAsync(
            onSqlite: Invariant(
                $"""
                WITH RECURSIVE counter(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counter WHERE n < {AuditRows}) {Insert}
                SELECT 1 + n % {areas}, 1 + n % 4, datetime('now', '-380 days', (n * 30) || ' seconds'), datetime('now', '-379 days', (n * 30) || ' seconds'), 0, 'generated' FROM counter
                """
            ),
            onPostgres: Invariant(
                $"""
                {Insert} SELECT 1 + n % {areas}, 1 + n % 4, now() - interval '380 days' + n * interval '30 s', now() - interval '379 days' + n * interval '30 s', 0, 'generated'
                FROM generate_series(1, {AuditRows}) AS n; ANALYZE
                """
            )
        );
    }
}
