using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

/// <summary>Who was told what and when, newest first.</summary>
[Allow(Role.Admin)]
public sealed record ListMessages(DeliveryStatus? Status, Channel? Channel, PageRequest Page) : IQuery<Page<Delivery>>;

[Allow(Role.Admin)]
public sealed record SendMessageAgain(long Id) : ICommand<Delivery>;

internal sealed class MessagesHandler(IDatabase database, Outbox outbox, TimeProvider clock) : IRequestHandler<ListMessages, Page<Delivery>>, IRequestHandler<SendMessageAgain, Delivery>
{
    private IQueryable<Delivery> Deliveries => database.Deliveries.Include(delivery => delivery.Notification);

    public Task<Page<Delivery>> Handle(ListMessages request, CancellationToken cancellationToken)
    {
        var before = request.Page.After ?? long.MaxValue;
        var matches = Deliveries.Where(delivery => delivery.Id < before && (request.Status == null || delivery.Status == request.Status) && (request.Channel == null || delivery.Channel == request.Channel));
        return request.Page.CutAsync(matches.OrderByDescending(delivery => delivery.Id), delivery => delivery.Id, cancellationToken);
    }

    public async Task<Delivery> Handle(SendMessageAgain request, CancellationToken cancellationToken)
    {
        var channel = await database.Deliveries.Where(delivery => delivery.Id == request.Id).Select(delivery => (Channel?)delivery.Channel).SingleOrDefaultAsync(cancellationToken)
            ?? throw RefusalException.NotFound("There is no such message");
        await database.LockAsync(DataScope.Outbox(channel), cancellationToken);
        var delivery = await Deliveries.SingleAsync(delivery => delivery.Id == request.Id, cancellationToken);
        delivery.SendAgain(outbox.IsConfigured(channel), clock.Now());
        return delivery;
    }
}
