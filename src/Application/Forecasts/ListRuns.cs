using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Newest first.</summary>
[AnyUser]
public sealed record ListRuns(CountryCode? Country, Hazard? Hazard, PageRequest Page) : IQuery<Page<RunReport>>;

internal sealed class ListRunsHandler(IDatabase database, AtlasReader atlasReader, RunReporter reporter, Caller caller)
    : IRequestHandler<ListRuns, Page<RunReport>>
{
    public async Task<Page<RunReport>> Handle(ListRuns request, CancellationToken cancellationToken)
    {
        var (before, newest) = (request.Page.After ?? long.MaxValue, new List<(ForecastRun Run, ForecastSetup Setup)>());
        foreach (var setup in caller.Visible(await atlasReader.GetAsync(cancellationToken), request.Country, request.Hazard))
        {
            var runs = await database
                .Runs.Where(run => run.Country == setup.Country.Code && run.Hazard == setup.Hazard && run.Id < before)
                .OrderByDescending(run => run.Id)
                .Take(request.Page.Limit + 1)
                .ToListAsync(cancellationToken);
            newest.AddRange(runs.Select(run => (run, setup)));
        }

        var page = request.Page.Cut(newest.OrderByDescending(item => item.Run.Id), item => item.Run.Id);
        var reports = await page
            .Items.ToAsyncEnumerable()
            .Select(async (item, token) => await reporter.ReportAsync(item.Run, item.Setup, token))
            .ToListAsync(cancellationToken);
        return new Page<RunReport>(reports, page.NextCursor);
    }
}
