using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

[Allow(Role.Admin)]
public sealed record ListSubscriptions : IQuery<IReadOnlyList<Subscription>>;

internal sealed class ListSubscriptionsHandler(IDatabase database) : IRequestHandler<ListSubscriptions, IReadOnlyList<Subscription>>
{
    public async Task<IReadOnlyList<Subscription>> Handle(ListSubscriptions request, CancellationToken cancellationToken) =>
        [.. (await database.Subscriptions.ToListAsync(cancellationToken)).OrderBy(subscription => subscription.Id)];
}
