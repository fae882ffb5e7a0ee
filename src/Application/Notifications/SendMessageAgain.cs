using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

[Allow(Role.Admin)]
public sealed record SendMessageAgain(long Id) : ICommand<Delivery>;

internal sealed class SendMessageAgainHandler(IDatabase database, Outbox outbox, TimeProvider clock)
    : IRequestHandler<SendMessageAgain, Delivery>
{
    public async Task<Delivery> Handle(SendMessageAgain request, CancellationToken cancellationToken)
    {
        var channel = await database
            .Deliveries.Where(delivery => delivery.Id == request.Id)
            .Select(delivery => (Channel?)delivery.Channel)
            .SingleOrDefaultAsync(cancellationToken)
            ?? throw RefusalException.NotFound("There is no such message");
        await database.LockAsync(DataScope.Outbox(channel), cancellationToken);
        var delivery = await database
            .Deliveries.Include(delivery => delivery.Notification)
            .SingleAsync(delivery => delivery.Id == request.Id, cancellationToken);
        delivery.SendAgain(outbox.IsConfigured(channel), clock.Now());
        return delivery;
    }
}
