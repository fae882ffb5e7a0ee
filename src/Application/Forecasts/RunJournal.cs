using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Writes each accepted call into the report of its run.</summary>
internal sealed class RunJournal(IDatabase database, TimeProvider clock)
{
    public async Task<Receipt> RecordAsync(Call call, CallSummary summary, CancellationToken cancellationToken)
    {
        var run = await Latest(call.File).FirstOrDefaultAsync(cancellationToken);
        if (run?.Takes(call.Stamp, summary.Kind) != true)
        {
            database.Runs.Add(run = new ForecastRun(call.File.Country, call.File.Hazard, call.Stamp.Period.Start, clock.Now()));
            await database.FlushAsync(cancellationToken);
        }

        if (summary.Kind == CallKind.Exposure)
        {
            run.ReceiveExposure(call.Stamp);
        }
        else if (run.HasExposure && run.PeriodStart != call.Stamp.Period.Start)
        {
            call.Warn(
                $"This call is dated {call.Stamp.At.ToIso()}, in another period than the run's exposure, so the two are not shown together"
            );
        }

        var receipt = new Receipt([.. call.Warnings.Distinct()]);
        database.RunCalls.Add(new RunCall(run.Id, clock.Now(), summary, receipt.Warnings));
        return receipt;
    }

    /// <summary>Without exposure since the last finishing call there is no new run, and what came since belongs to the one before.</summary>
    public async Task FinishAsync(ForecastFile file, CallKind kind, IReadOnlyList<string> warnings, CancellationToken cancellationToken)
    {
        var runs = await Latest(file).Take(2).ToListAsync(cancellationToken);
        if (runs is [{ HasExposure: false } stray, var previous])
        {
            await database
                .RunCalls.Where(call => call.RunId == stray.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(call => call.RunId, previous.Id), cancellationToken);
            database.Runs.Remove(stray);
            runs.RemoveAt(0);
        }

        if (runs is [var run, ..])
        {
            run.Finish(clock.Now());
            database.RunCalls.Add(new RunCall(run.Id, clock.Now(), new CallSummary(kind), warnings));
        }
    }

    public IQueryable<ForecastRun> Latest(ForecastFile file) =>
        database.Runs.Where(run => run.Country == file.Country && run.Hazard == file.Hazard).OrderByDescending(run => run.Id);
}
