using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

/// <summary>Who was told what and when, newest first.</summary>
[Allow(Role.Admin)]
public sealed record ListMessages(DeliveryStatus? Status, Channel? Channel, PageRequest Page) : IQuery<Page<Delivery>>;

internal sealed class ListMessagesHandler(IDatabase database) : IRequestHandler<ListMessages, Page<Delivery>>
{
    public Task<Page<Delivery>> Handle(ListMessages request, CancellationToken cancellationToken)
    {
        var before = request.Page.After ?? long.MaxValue;
        var matches = database
            .Deliveries.Include(delivery => delivery.Notification)
            .Where(delivery =>
                delivery.Id < before
                && (request.Status == null || delivery.Status == request.Status)
                && (request.Channel == null || delivery.Channel == request.Channel)
            );
        return request.Page.CutAsync(matches.OrderByDescending(delivery => delivery.Id), delivery => delivery.Id, cancellationToken);
    }
}
