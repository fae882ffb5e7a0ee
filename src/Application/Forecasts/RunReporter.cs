using FloodPlatform.Application.Assets;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

public sealed record RunReport(
    ForecastRun Run,
    IReadOnlyList<RunCall> Calls,
    IReadOnlyList<string> Missing,
    IReadOnlyList<string> Warnings
);

internal sealed class RunReporter(IDatabase database)
{
    public async Task<RunReport> ReportAsync(ForecastRun run, ForecastSetup setup, CancellationToken cancellationToken)
    {
        var calls = await database.RunCalls.Where(call => call.RunId == run.Id).OrderBy(call => call.Id).ToListAsync(cancellationToken);
        var stations = run.Hazard.IsStationBased ? await database.FidsAsync(run.Country, PointCategory.Stations, cancellationToken) : [];
        var summaries = calls.ConvertAll(call => call.Summary);
        var warnings = calls.SelectMany(call => call.Warnings).Distinct().ToList();
        if (run.FinishedAt is not null && summaries.Any(call => call.Alerts) && summaries.All(call => call.Kind != CallKind.Notify))
        {
            warnings.Add("The run alerts but made no notifying call, so nobody was told");
        }

        return new RunReport(run, calls, new CompleteSet(setup, stations).MissingFrom(summaries), warnings);
    }
}
