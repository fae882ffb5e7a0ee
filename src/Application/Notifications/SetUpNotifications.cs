using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;

namespace FloodPlatform.Application.Notifications;

[Allow(Role.Admin)]
public sealed record SetUpNotifications(IReadOnlyList<(CountryCode Country, NotificationSettings Settings)> Countries) : ICommand<Unit>;

internal sealed class SetUpNotificationsHandler(AreaRegistry registry) : IRequestHandler<SetUpNotifications, Unit>
{
    public async Task<Unit> Handle(SetUpNotifications request, CancellationToken cancellationToken)
    {
        foreach (var (code, settings) in request.Countries)
        {
            (await registry.LockCountryAsync(code, cancellationToken)).SetUpNotifications(settings);
        }

        return Unit.Value;
    }
}
