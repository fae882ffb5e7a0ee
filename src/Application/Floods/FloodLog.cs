using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Situation;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Situation;

namespace FloodPlatform.Application.Floods;

/// <param name="At">Null for the moment at which it is logged.</param>
internal sealed record SentReport(ReportFlood Report, User User, DateTimeOffset? At = null);

/// <summary>Writes reports to the audit log, with the alerts and the stream events that they cause.</summary>
internal sealed class FloodLog(
    IDatabase database,
    ITransactions transactions,
    AtlasReader atlasReader,
    AlertIssuer issuer,
    ChangeJournal journal,
    TimeProvider clock
)
{
    /// <summary>Its ids are parameters of one query.</summary>
    public const int LargestBatch = 200;

    /// <summary>Gives each report's refusal, or null.</summary>
    public Task<List<RefusalException?>> AppendAsync(List<SentReport> reports, CancellationToken cancellationToken) =>
        transactions.WriteAsync(
            async token =>
            {
                await database.LockAsync(DataScope.Floods, token);
                var atlas = await atlasReader.GetAsync(token);
                var refusals = reports.ConvertAll(item => RefusalOf(item.Report, item.User, atlas));

                // Only separate saves are sure to number one area's reports in order.
                foreach (
                    var round in reports
                        .Where((_, index) => refusals[index] is null)
                        .GroupBy(item => item.Report.AreaId)
                        .SelectMany(same => same.Index())
                        .GroupBy(item => item.Index, item => item.Item)
                )
                {
                    if (round.Key > 0)
                    {
                        await database.FlushAsync(token);
                    }

                    await AppendAsync([.. round], atlas, token);
                }

                return refusals;
            },
            cancellationToken
        );

    private static RefusalException? RefusalOf(ReportFlood report, User user, Atlas atlas)
    {
        try
        {
            user.Grants.Demand(atlas.Area(report.AreaId).Country);
            return null;
        }
        catch (RefusalException refusal)
        {
            return refusal;
        }
    }

    private async Task AppendAsync(List<SentReport> reports, Atlas atlas, CancellationToken cancellationToken)
    {
        var (ids, drafts) = (reports.ConvertAll(item => item.Report.AreaId), new List<(string, AlertDraft?)>());
        var current = await database
            .FloodReports.Where(report => report.SupersededAt == null && ids.Contains(report.AreaId))
            .ToDictionaryAsync(report => report.AreaId, cancellationToken);
        foreach (var (sent, user, at) in reports)
        {
            var area = atlas.Area(sent.AreaId);
            var report = database
                .FloodReports.Add(
                    FloodReport.Make(
                        area.Id,
                        sent.State,
                        at ?? clock.Now(),
                        user.Email,
                        sent.ClaimedName,
                        current.GetValueOrDefault(area.Id)
                    )
                )
                .Entity;
            drafts.Add(
                (AlertDraft.ThreadOf(area.Id), report.State is { } state ? AlertDraft.Of(area, state, report.ReportedAt, atlas) : null)
            );
            journal.Add(
                "state",
                Reach.Of(area),
                new
                {
                    AreaId = area.Id,
                    PlaceCode = area.PlaceCode.ToString(),
                    Region = area.RegionCode,
                    Country = area.Country.ToString(),
                    State = (int?)report.State,
                    ReportedAt = report.ReportedAt.ToIso(),
                }
            );
        }

        await issuer.IssueAsync(drafts, atlas, cancellationToken);
    }
}
