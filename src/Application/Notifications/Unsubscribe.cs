using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

[Allow(Role.Admin)]
public sealed record Unsubscribe(Guid Id) : ICommand<Unit>;

internal sealed class UnsubscribeHandler(IDatabase database) : IRequestHandler<Unsubscribe, Unit>
{
    public async Task<Unit> Handle(Unsubscribe request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Outbox(Channel.Webhook), cancellationToken);
        database.Subscriptions.Remove(
            await database.Subscriptions.FindAsync([request.Id], cancellationToken)
                ?? throw RefusalException.NotFound("There is no such subscription")
        );
        return Unit.Value;
    }
}
