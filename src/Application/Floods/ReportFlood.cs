using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Situation;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Situation;

namespace FloodPlatform.Application.Floods;

/// <param name="State">Null clears the area.</param>
[Allow(Role.Operator, Role.LocalAdmin)]
public sealed record ReportFlood(long AreaId, FloodState? State, string? ClaimedName) : ICommand<Unit>;

internal sealed class ReportFloodHandler(IDatabase database, AtlasReader atlasReader, AlertIssuer issuer, ChangeJournal journal, Caller caller, TimeProvider clock) : IRequestHandler<ReportFlood, Unit>
{
    public async Task<Unit> Handle(ReportFlood request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Floods, cancellationToken);
        var atlas = await atlasReader.GetAsync(cancellationToken);
        var area = atlas.Area(request.AreaId);
        caller.Grants.Demand(area.Country);

        var previous = await database.FloodReports.SingleOrDefaultAsync(report => report.AreaId == area.Id && report.SupersededAt == null, cancellationToken);
        var report = database.FloodReports.Add(FloodReport.Make(area.Id, request.State, clock.Now(), caller.User.Email, request.ClaimedName, previous)).Entity;
        journal.Add("state", Reach.Of(area), new { AreaId = area.Id, PlaceCode = area.PlaceCode.ToString(), Region = area.RegionCode, Country = area.Country.ToString(), State = (int?)report.State, ReportedAt = report.ReportedAt.ToIso() });
        await issuer.IssueAsync([(AlertDraft.ThreadOf(area.Id), request.State is { } state ? AlertDraft.Of(area, state, clock.Now(), atlas) : null)], atlas, cancellationToken);
        return Unit.Value;
    }
}
