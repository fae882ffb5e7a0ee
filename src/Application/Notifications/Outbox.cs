using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

/// <summary>Stores messages in the transaction at hand. Nothing is sent until that has committed.</summary>
internal sealed class Outbox(IDatabase database, IEnumerable<IChannelSender> senders, TimeProvider clock)
{
    public bool IsConfigured(Channel channel) => senders.Single(sender => sender.Channel == channel).IsConfigured;

    public async Task<List<User>> UsersAsync(Func<Grants, bool> concerned, CancellationToken cancellationToken) =>
        (await database.Users.AsNoTracking().OrderBy(user => user.Email).ToListAsync(cancellationToken)).FindAll(user =>
            concerned(user.Grants)
        );

    /// <summary>Says why nobody will get it, if that is so.</summary>
    public async Task<string?> QueueAsync(
        Channel channel,
        Occasion occasion,
        IReadOnlyList<Content> parts,
        IEnumerable<string?> addresses,
        CancellationToken cancellationToken
    )
    {
        var (recipients, isConfigured) = (addresses.OfType<string>().Distinct().ToList(), IsConfigured(channel));
        foreach (var content in parts)
        {
            var notification = database
                .Notifications.Add(new Notification(channel, occasion, content, isConfigured ? recipients.Count : 0, clock.Now()))
                .Entity;
            database.Deliveries.AddRange(recipients.Select(recipient => new Delivery(notification, recipient, isConfigured)));

            // Ids set the order of delivery, and only separate saves are sure to number in order.
            await database.FlushAsync(cancellationToken);
        }

        return !isConfigured ? $"Nobody was told by {channel.ToWords()}: that channel is not configured"
            : recipients.Count == 0
                ? $"Nobody was told by {channel.ToWords()}: no user has this country and disaster type{(channel == Channel.Whatsapp ? ", and a number" : "")}"
            : null;
    }
}
