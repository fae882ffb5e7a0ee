using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Floods;

/// <param name="State">Null clears the area.</param>
[Allow(Role.Operator, Role.LocalAdmin)]
public sealed record ReportFlood(long AreaId, FloodState? State, string? ClaimedName) : ICommand<Unit>;

internal sealed class ReportFloodHandler(IDatabase database, AtlasReader atlasReader, Caller caller, TimeProvider clock) : IRequestHandler<ReportFlood, Unit>
{
    public async Task<Unit> Handle(ReportFlood request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Floods, cancellationToken);
        var area = (await atlasReader.GetAsync(cancellationToken)).Area(request.AreaId);
        caller.Grants.Demand(area.Country);

        var previous = await database.FloodReports.SingleOrDefaultAsync(report => report.AreaId == area.Id && report.SupersededAt == null, cancellationToken);
        database.FloodReports.Add(FloodReport.Make(area.Id, request.State, clock.Now(), caller.User.Email, request.ClaimedName, previous));
        return Unit.Value;
    }
}
