using AutoMapper;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

[Allow(Role.LocalAdmin)]
public sealed record CreateUser(
    string Email,
    string Password,
    string FirstName,
    string? MiddleName,
    string LastName,
    string? WhatsappNumber,
    Grants Grants
) : ICommand<Session>;

internal sealed class CreateUserValidator : AbstractValidator<CreateUser>
{
    public CreateUserValidator()
    {
        RuleFor(request => request.Email).Email();
        RuleFor(request => request.Password).NewPassword();
        RuleFor(request => request.FirstName).NotEmpty();
        RuleFor(request => request.WhatsappNumber).PhoneNumber();
    }
}

internal sealed class CreateUserHandler(IDatabase database, Caller caller, IPasswordHasher hasher, ITokens tokens, IMapper mapper)
    : IRequestHandler<CreateUser, Session>
{
    public async Task<Session> Handle(CreateUser request, CancellationToken cancellationToken)
    {
        caller.DemandMayManage(request.Grants);
        var user = User.Register(request.Email, hasher.Hash(request.Password), request.Grants);
        user.Describe(request.FirstName, request.MiddleName, request.LastName, request.WhatsappNumber);

        await database.LockAsync(DataScope.Users, cancellationToken);
        await database.DemandEmailFreeAsync(user, cancellationToken);
        database.Users.Add(user);
        return new Session(mapper.Map<UserView>(user), tokens.Issue(user));
    }
}
