using FloodPlatform.Application.Rasters;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

/// <summary>Claims some due messages of a channel, sends them with no transaction open, and records each outcome. Answers how many it tried.</summary>
[Allow(Role.Admin)]
public sealed record DeliverMessages(Channel Channel) : IRequest<int>;

internal sealed class DeliverMessagesHandler(
    IDatabase database,
    ITransactions transactions,
    IServiceProvider services,
    IEnumerable<IChannelSender> senders,
    IFileStore files,
    TimeProvider clock
) : IRequestHandler<DeliverMessages, int>
{
    private const int AtOnce = 8;

    /// <summary>Well inside the lease.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(45);

    public async Task<int> Handle(DeliverMessages request, CancellationToken cancellationToken)
    {
        if (!await transactions.ReadAsync(token => Due(request.Channel).AnyAsync(token), cancellationToken))
        {
            return 0;
        }

        var claimed = await transactions.WriteAsync(token => ClaimAsync(request.Channel, token), cancellationToken);

        // Not cancelled by a shutdown: a message that went out has to be recorded, or it goes out again.
        await Task.WhenAll(claimed.Select(SendAsync));
        return claimed.Count;
    }

    private IQueryable<Delivery> Due(Channel channel)
    {
        var (pending, now) = (
            database.Deliveries.Where(delivery => delivery.Status == DeliveryStatus.Pending && delivery.Channel == channel),
            clock.Now()
        );
        return pending.Where(delivery =>
            delivery.NextAttemptAt <= now
            && !pending.Any(earlier =>
                earlier.Recipient == delivery.Recipient && earlier.Id < delivery.Id && earlier.Attempts < Delivery.AttemptsInOrder
            )
        );
    }

    private async Task<List<Outgoing>> ClaimAsync(Channel channel, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Outbox(channel), cancellationToken);

        // One for each recipient, so that one who is down takes up a single place.
        var ids = await Due(channel)
            .GroupBy(delivery => delivery.Recipient)
            .Select(same => same.Min(delivery => delivery.Id))
            .OrderBy(id => id)
            .Take(AtOnce)
            .ToListAsync(cancellationToken);
        var claimed = new List<Outgoing>();
        foreach (
            var delivery in await database
                .Deliveries.Include(delivery => delivery.Notification)
                .Where(delivery => ids.Contains(delivery.Id))
                .ToListAsync(cancellationToken)
        )
        {
            delivery.BeginAttempt(clock.Now());
            var subscription =
                channel == Channel.Webhook
                    ? await database.Subscriptions.FindAsync([Guid.Parse(delivery.Recipient)], cancellationToken)
                    : null;
            var images = claimed.Find(other => other.Delivery.NotificationId == delivery.NotificationId)?.Images
                ?? await ImagesAsync(delivery.Notification, cancellationToken);
            claimed.Add(new Outgoing(delivery, delivery.Notification.Content, subscription, images));
        }

        return claimed;
    }

    private async Task<IReadOnlyList<byte[]?>> ImagesAsync(Notification notification, CancellationToken cancellationToken)
    {
        var images = new List<byte[]?>();
        foreach (var name in notification.Content.Images)
        {
            var image = await database.MapImageAsync(notification.Country!.Value, notification.Hazard!, name, cancellationToken);
            images.Add(image?.FitsInEmail == true ? await files.ReadAsync(image.File, cancellationToken) : null);
        }

        return images;
    }

    private async Task SendAsync(Outgoing message)
    {
        Action<Delivery> record;
        try
        {
            using var deadline = new CancellationTokenSource(Patience);
            var providerId = await senders.Single(sender => sender.Channel == message.Delivery.Channel).SendAsync(message, deadline.Token);
            record = delivery => delivery.Succeed(providerId, clock.Now());
        }
        catch (Exception exception)
        {
            var error = exception is OperationCanceledException ? "No answer in time" : exception.Message;
            record = delivery => delivery.Fail(error, exception is DeliveryException { IsPermanent: true }, clock.Now());
        }

        await services.WriteAsync(
            DataScope.Outbox(message.Delivery.Channel),
            async (own, token) =>
            {
                record(await own.Deliveries.SingleAsync(delivery => delivery.Id == message.Delivery.Id, token));
                return Unit.Value;
            },
            CancellationToken.None
        );
    }
}
