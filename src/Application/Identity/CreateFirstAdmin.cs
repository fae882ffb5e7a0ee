using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

/// <summary>Answers whether it made one, which it does only while there is no user.</summary>
[Allow(Role.Admin)]
public sealed record CreateFirstAdmin(string Email, string Password) : ICommand<bool>;

internal sealed class CreateFirstAdminHandler(IDatabase database, ISender sender) : IRequestHandler<CreateFirstAdmin, bool>
{
    public async Task<bool> Handle(CreateFirstAdmin request, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Users, cancellationToken);
        if (await database.Users.AnyAsync(cancellationToken))
        {
            return false;
        }

        await sender.Send(
            new CreateUser(request.Email, request.Password, "Admin", null, "", null, new Grants(Role.Admin, [], [])),
            cancellationToken
        );
        return true;
    }
}
