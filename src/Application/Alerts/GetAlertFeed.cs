using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Alerts;

public sealed record FeedItem(long Id, MessageId Message, CapMessageType Type, string Title);

public sealed record IssuedAlerts(Issuer Issuer, IReadOnlyList<FeedItem> Items);

/// <summary>Newest first: the last message of every chain until it expires, however many they are, and the most recent of all.</summary>
[Public]
public sealed record GetAlertFeed : IQuery<IssuedAlerts>;

internal sealed class GetAlertFeedHandler(IDatabase database, AtlasReader atlasReader, Caller caller, TimeProvider clock)
    : IRequestHandler<GetAlertFeed, IssuedAlerts>
{
    private const int Recent = 200;

    public async Task<IssuedAlerts> Handle(GetAlertFeed request, CancellationToken cancellationToken)
    {
        var (atlas, now) = (await atlasReader.GetAsync(cancellationToken), clock.Now());
        var items = new List<FeedItem>();
        foreach (
            var alerts in new[]
            {
                database.Alerts.Where(alert => alert.InFeedUntil > now),
                database.Alerts.Where(alert => alert.Source == AlertDraft.Source).OrderByDescending(alert => alert.Id).Take(Recent),
            }
        )
        {
            var rows = await alerts
                .Select(alert => new
                {
                    alert.Id,
                    alert.MessageId,
                    alert.Type,
                    alert.Title,
                    alert.Country,
                    alert.Hazard,
                })
                .ToListAsync(cancellationToken);
            items.AddRange(
                rows.Where(row => row.Hazard is null || caller.MaySee(atlas, row.Country!.Value, row.Hazard))
                    .Select(row => new FeedItem(row.Id, row.MessageId, row.Type, row.Title!))
            );
        }

        return new IssuedAlerts(
            atlas.AuthorityOver(null, []).Issuer,
            [.. items.DistinctBy(item => item.Id).OrderByDescending(item => (item.Message.Sent, item.Id))]
        );
    }
}
