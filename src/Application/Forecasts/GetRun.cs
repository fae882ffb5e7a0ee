using FloodPlatform.Application.Areas;

namespace FloodPlatform.Application.Forecasts;

[AnyUser]
public sealed record GetRun(long Id) : IQuery<RunReport>;

internal sealed class GetRunHandler(IDatabase database, AtlasReader atlasReader, RunReporter reporter, Caller caller)
    : IRequestHandler<GetRun, RunReport>
{
    public async Task<RunReport> Handle(GetRun request, CancellationToken cancellationToken)
    {
        var run = await database.Runs.FindAsync([request.Id], cancellationToken) ?? throw RefusalException.NotFound("There is no such run");
        caller.Grants.Demand(run.Country);
        caller.Grants.Demand(run.Hazard);
        return await reporter.ReportAsync(
            run,
            (await atlasReader.GetAsync(cancellationToken)).Setup(run.Country, run.Hazard),
            cancellationToken
        );
    }
}
