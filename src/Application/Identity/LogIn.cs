using AutoMapper;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

/// <summary>Neither a command nor a query, so that no transaction is open while it hashes or waits.</summary>
/// <param name="Client">The network address that the attempt comes from.</param>
[Public]
public sealed record LogIn(string Email, string Password, string Client) : IRequest<Session>;

internal sealed class LogInValidator : AbstractValidator<LogIn>
{
    public LogInValidator()
    {
        RuleFor(request => request.Email).Email();
        RuleFor(request => request.Password)
            .Length(4, UserRules.LongestPassword)
            .WithMessage("password must have {MinLength} to {MaxLength} characters");
    }
}

internal sealed class LogInHandler(
    IDatabase database,
    ITransactions transactions,
    IPasswordHasher hasher,
    ITokens tokens,
    RecentLogins recent,
    LoginThrottle throttle,
    IMapper mapper
) : IRequestHandler<LogIn, Session>
{
    public async Task<Session> Handle(LogIn request, CancellationToken cancellationToken)
    {
        var email = User.NormalizeEmail(request.Email);
        var user = await transactions.ReadAsync(
            token => database.Users.SingleOrDefaultAsync(user => user.Email == email, token),
            cancellationToken
        );
        if (user is null || !recent.Contains(user, request.Password, request.Client))
        {
            await throttle.AttemptAsync(
                email,
                request.Client,
                () => hasher.Verify(user?.PasswordHash, request.Password),
                cancellationToken
            );
            recent.Add(user!, request.Password, request.Client);
        }

        return new Session(mapper.Map<UserView>(user), tokens.Issue(user!));
    }
}
