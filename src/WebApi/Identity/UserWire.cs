using System.Text.Json.Serialization;
using FloodPlatform.Application.Identity;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.WebApi.Identity;

/// <example>{"email": "duty@example.org", "password": "your password"}</example>
public sealed record LoginBody(string? Email, string? Password);

/// <example>
/// {"email": "duty@example.org", "password": "replace this text", "firstName": "Duty", "lastName": "Desk",
///  "userRole": "operator", "countryCodesISO3": ["VDL"], "disasterTypes": []}
/// </example>
/// <param name="UserRole">admin, local-admin, operator, pipeline or viewer.</param>
/// <param name="Role">The older name of userRole.</param>
/// <param name="DisasterTypes">Empty for all.</param>
public sealed record NewUserBody(
    string? Email,
    string? Password,
    string? FirstName,
    string? MiddleName,
    string? LastName,
    string? WhatsappNumber,
    string? UserRole,
    string? Role,
    IReadOnlyList<string?>? CountryCodesISO3,
    IReadOnlyList<string?>? DisasterTypes
)
{
    internal CreateUser ToCommand() =>
        Fields.Read(read => new CreateUser(
            read.Text(Email),
            read.Text(Password),
            read.Text(FirstName),
            MiddleName,
            LastName ?? "",
            WhatsappNumber is "" ? null : WhatsappNumber,
            new Grants(read.Role(UserRole ?? Role), read.Values<CountryCode>(CountryCodesISO3), read.Values<Hazard>(DisasterTypes ?? []))
        ));
}

/// <summary>Only the fields that are sent change.</summary>
/// <example>{"userRole": "local-admin", "countryCodesISO3": ["VDL"]}</example>
public sealed record UserChangeBody(
    string? Email,
    string? FirstName,
    string? MiddleName,
    string? LastName,
    string? WhatsappNumber,
    string? UserRole,
    IReadOnlyList<string?>? CountryCodesISO3,
    IReadOnlyList<string?>? DisasterTypes
)
{
    internal ChangeUser ToCommand(Guid id) =>
        Fields.Read(read => new ChangeUser(
            id,
            Email,
            FirstName,
            MiddleName,
            LastName,
            WhatsappNumber,
            UserRole is null ? null : read.Role(UserRole),
            CountryCodesISO3 is null ? null : read.Values<CountryCode>(CountryCodesISO3),
            DisasterTypes is null ? null : read.Values<Hazard>(DisasterTypes)
        ));
}

/// <example>{"password": "replace this text", "email": "duty@example.org"}</example>
/// <param name="Email">For admins: whose password to change.</param>
public sealed record PasswordBody(string? Password, string? Email);

public sealed record UserReply(
    Guid UserId,
    string Email,
    string FirstName,
    string? MiddleName,
    string LastName,
    string? WhatsappNumber,
    string UserRole,
    IReadOnlyList<CountryCode> CountryCodesISO3,
    IReadOnlyList<Hazard> DisasterTypes,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Token
)
{
    internal static UserReply Of(UserView user, string? token = null) =>
        new(
            user.Id,
            user.Email,
            user.FirstName,
            user.MiddleName,
            user.LastName,
            user.WhatsappNumber,
            user.Grants.Role.ToWords(),
            user.Grants.Countries,
            user.Grants.Hazards,
            token
        );
}

public sealed record SessionReply(UserReply User)
{
    internal static SessionReply Of(Session session) => new(UserReply.Of(session.User, session.Token));
}

public sealed record TokenReply(
    [property: JsonPropertyName("access_token")] string AccessToken,
    [property: JsonPropertyName("token_type")] string TokenType
);

internal static class RoleNames
{
    private static readonly Dictionary<string, Role> All = new(Enum.GetValues<Role>().ToDictionary(role => role.ToWords()))
    {
        ["disaster-manager"] = Domain.Identity.Role.Operator,
        ["pipeline-user"] = Domain.Identity.Role.Pipeline,
        ["guest"] = Domain.Identity.Role.Viewer,
    };

    public static Role Role(this Fields read, string? name) =>
        All.TryGetValue(name ?? "", out var role) ? role : read.Fault<Role>("userRole", $"must be one of {string.Join(", ", All.Keys)}");
}
