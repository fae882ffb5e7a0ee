using CsCheck;

namespace FloodPlatform.WebApi.Tests.Forecasts;

/// <summary>Random histories of runs, against a model that knows only whole runs.</summary>
public class SequenceTests(DatabaseKind kind) : ServerFixture(kind)
{
    private static readonly Gen<SentEvent[]> Events = Gen.Select(Gen.Int[0, 2], Gen.Bool, Gen.Int[1, 3], Gen.Int[1, 7], Gen.Int[1, 3])
        .Array[0, 3]
        .Select(events =>
            events
                .DistinctBy(item => item.Item1)
                .Select(item => new SentEvent(
                    $"S{item.Item1}",
                    item.Item2,
                    new[] { 0.3, 0.7, 1 }[item.Item3 - 1],
                    [.. "ABC".Where((_, bit) => (item.Item4 >> bit) % 2 == 1).Select(place => $"{place}")],
                    item.Item5
                ))
                .ToArray()
        );

    private static readonly Gen<SentRun[]> Histories = Gen.Select(Gen.Enum<Timing>(), Events, Gen.Int[0, 5], (timing, events, repeated) =>
        new SentRun(timing, events, repeated)
    ).Array[10];

    private enum Timing
    {
        NextPeriod,
        SamePeriod,
        BackDated,
        Undated,
    }

    [TestCase("floods", "day", true)]
    [TestCase("drought", "month", false)]
    public async Task Repeating_a_call_changes_nothing_and_a_back_dated_one_never_changes_the_present(
        string hazard,
        string unit,
        bool rerunDrops
    )
    {
        foreach (var history in Histories.Cases(4))
        {
            var pipeline = new Pipeline(Admin, await Admin.NewCountry(), hazard);
            var (model, present) = (new Dictionary<string, SentEvent>(), new DateTimeOffset(2020, 1, 10, 7, 0, 0, TimeSpan.Zero));
            DateTimeOffset Shift(int periods) => unit == "day" ? present.AddDays(periods) : present.AddMonths(periods);
            foreach (var run in history.Prepend(new SentRun(Timing.NextPeriod, [], -1)))
            {
                Clock.Time = present = run.Timing == Timing.NextPeriod ? Shift(1) : present.AddMinutes(1);
                pipeline.Date = run.Timing switch
                {
                    Timing.Undated => null,
                    Timing.BackDated => Shift(-1),
                    _ => present,
                };
                var before = await Present(pipeline);
                var calls = Calls(pipeline, run, unit).ToList();
                foreach (var (index, call) in calls.Index())
                {
                    await call();
                    if (run.Timing == Timing.BackDated)
                    {
                        Assert.That(await Present(pipeline), Is.EqualTo(before), "a back-dated call");
                    }
                    else if (index % 6 == run.RepeatedCall || index == calls.Count - 1)
                    {
                        var once = await Present(pipeline);
                        await call();
                        Assert.That(await Present(pipeline), Is.EqualTo(once), "a repeated call");
                    }
                }

                if (run.Timing != Timing.BackDated)
                {
                    model = rerunDrops || run.Timing == Timing.NextPeriod || run.Events.Length == 0 ? [] : model;
                    Array.ForEach(run.Events, item => model[item.Name] = item);
                }

                Assert.That(
                    (await pipeline.Areas())
                        .Items()
                        .Select(area => $"{area["eventName"]} {area["placeCode"]} {(double)area["triggerValue"]!}"),
                    Is.EquivalentTo(model.Values.SelectMany(item => item.Places, (item, place) => $"{item.Name} {place} {item.Alert}"))
                );
            }
        }
    }

    private static IEnumerable<Func<Task>> Calls(Pipeline pipeline, SentRun run, string unit)
    {
        foreach (var item in run.Events.Length > 0 ? run.Events : [new SentEvent("", run.RepeatedCall % 2 == 0, 0, ["A", "B", "C"], 1)])
        {
            (string, double)[] layers = item.UsesSeverity
                ? [("forecast_trigger", Math.Floor(item.Alert)), ("forecast_severity", item.Alert)]
                : [("alert_threshold", item.Alert)];
            foreach (var (indicator, amount) in layers.Prepend(("population_affected", item.Alert * 100)))
            {
                yield return () =>
                    pipeline.Exposure(item.Name, $"{item.Lead}-{unit}", indicator, item.Places.Select(place => (place, amount)));
            }
        }

        yield return pipeline.Finish;
    }

    private static async Task<string> Present(Pipeline pipeline) =>
        $"{await pipeline.EventsB()} {await pipeline.Log()} {await pipeline.Map()} {await pipeline.Outlook()} {await pipeline.Api.Get($"/api/event/recent-date/{pipeline.Country}/{pipeline.Hazard}")}"
        + (await pipeline.Api.Get($"/api/notification/log?countryCodesISO3={pipeline.Country}"))["total"];

    private sealed record SentEvent(string Name, bool UsesSeverity, double Alert, string[] Places, int Lead);

    private sealed record SentRun(Timing Timing, SentEvent[] Events, int RepeatedCall);
}
