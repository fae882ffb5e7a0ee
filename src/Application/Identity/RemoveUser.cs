using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

[Allow(Role.LocalAdmin)]
public sealed record RemoveUser(Guid Id) : ICommand<Unit>;

internal sealed class RemoveUserHandler(IDatabase database, Caller caller) : IRequestHandler<RemoveUser, Unit>
{
    public async Task<Unit> Handle(RemoveUser request, CancellationToken cancellationToken)
    {
        var user = await database.ManagedUserAsync(request.Id, caller, cancellationToken);
        if (user.Grants.IsAdmin)
        {
            await database.DemandAnotherAdminAsync(user, cancellationToken);
        }

        database.Users.Remove(user);
        return Unit.Value;
    }
}
