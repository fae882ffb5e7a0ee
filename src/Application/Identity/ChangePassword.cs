using AutoMapper;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

/// <param name="Email">Whose password; the caller's own if null.</param>
[AnyUser]
public sealed record ChangePassword(string Password, string? Email) : ICommand<Session>;

internal sealed class ChangePasswordValidator : AbstractValidator<ChangePassword>
{
    public ChangePasswordValidator()
    {
        RuleFor(request => request.Password).NewPassword();
        RuleFor(request => request.Email).Email();
    }
}

internal sealed class ChangePasswordHandler(IDatabase database, Caller caller, IPasswordHasher hasher, ITokens tokens, IMapper mapper)
    : IRequestHandler<ChangePassword, Session>
{
    public async Task<Session> Handle(ChangePassword request, CancellationToken cancellationToken)
    {
        var email = User.NormalizeEmail(request.Email ?? caller.User.Email);
        if (email != caller.User.Email && !caller.Grants.IsAdmin)
        {
            throw RefusalException.Forbidden("Only an admin may change the password of another user");
        }

        var hash = hasher.Hash(request.Password);
        await database.LockAsync(DataScope.Users, cancellationToken);
        var user = await database.Users.SingleOrDefaultAsync(user => user.Email == email, cancellationToken)
            ?? throw RefusalException.NotFound($"There is no user {email}");
        user.ChangePassword(hash);
        return new Session(mapper.Map<UserView>(user), tokens.Issue(user));
    }
}
