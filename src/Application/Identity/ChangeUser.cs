using AutoMapper;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

/// <summary>A null leaves that part as it is; an empty middle name or number removes it.</summary>
[Allow(Domain.Identity.Role.LocalAdmin)]
public sealed record ChangeUser(
    Guid Id,
    string? Email,
    string? FirstName,
    string? MiddleName,
    string? LastName,
    string? WhatsappNumber,
    Role? Role,
    IReadOnlyList<CountryCode>? Countries,
    IReadOnlyList<Hazard>? Hazards
) : ICommand<UserView>;

internal sealed class ChangeUserValidator : AbstractValidator<ChangeUser>
{
    public ChangeUserValidator()
    {
        RuleFor(request => request.Email).Email();
        RuleFor(request => request.FirstName).NotEmpty().When(request => request.FirstName is not null);
        RuleFor(request => request.WhatsappNumber).PhoneNumber();
    }
}

internal sealed class ChangeUserHandler(IDatabase database, Caller caller, IMapper mapper) : IRequestHandler<ChangeUser, UserView>
{
    public async Task<UserView> Handle(ChangeUser request, CancellationToken cancellationToken)
    {
        var user = await database.ManagedUserAsync(request.Id, caller, cancellationToken);
        var grants = new Grants(
            request.Role ?? user.Grants.Role,
            request.Countries ?? user.Grants.Countries,
            request.Hazards ?? user.Grants.Hazards
        );
        caller.DemandMayManage(grants);
        if (user.Grants.IsAdmin && !grants.IsAdmin)
        {
            await database.DemandAnotherAdminAsync(user, cancellationToken);
        }

        user.Grant(grants);
        user.ChangeEmail(request.Email ?? user.Email);
        user.Describe(
            request.FirstName ?? user.FirstName,
            Revised(user.MiddleName, request.MiddleName),
            request.LastName ?? user.LastName,
            Revised(user.WhatsappNumber, request.WhatsappNumber)
        );
        await database.DemandEmailFreeAsync(user, cancellationToken);
        return mapper.Map<UserView>(user);
    }

    private static string? Revised(string? current, string? sent) => sent == "" ? null : sent ?? current;
}
