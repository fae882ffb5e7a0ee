using FloodPlatform.Domain.Assets;

namespace FloodPlatform.Application.Assets;

[AnyUser]
public sealed record DismissCommunityReport(Guid Id) : ICommand<Unit>;

internal sealed class DismissCommunityReportHandler(IDatabase database, Caller caller) : IRequestHandler<DismissCommunityReport, Unit>
{
    public async Task<Unit> Handle(DismissCommunityReport request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Reference, cancellationToken);
        var report = await database.Points.SingleOrDefaultAsync(
            point => point.Id == request.Id && point.Category == PointCategory.CommunityNotifications,
            cancellationToken
        ) ?? throw RefusalException.NotFound($"There is no community notification {request.Id}");
        caller.Grants.Demand(report.Country);
        report.Dismiss();
        return Unit.Value;
    }
}
