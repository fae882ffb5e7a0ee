using System.Text.RegularExpressions;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Identity;

public static partial class UserRules
{
    public const int ShortestPassword = 8;
    public const int LongestPassword = 1024;

    public static bool IsEmail(string text) => text.Length <= User.MaxEmailLength && EmailPattern().IsMatch(text.Trim());

    internal static IRuleBuilderOptions<T, string?> Email<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(text => text is null || IsEmail(text)).WithMessage("email must be an e-mail address");

    internal static IRuleBuilderOptions<T, string?> NewPassword<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Length(ShortestPassword, LongestPassword).WithMessage("password must have {MinLength} to {MaxLength} characters");

    internal static IRuleBuilderOptions<T, string?> PhoneNumber<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Matches(@"^(\+?[0-9][0-9 -]{5,22})?\z")
            .WithMessage("whatsappNumber must be a number in international form, such as +15550100");

    internal static void DemandMayManage(this Caller caller, Grants grants)
    {
        if (!caller.Grants.MayManage(grants))
        {
            throw RefusalException.Forbidden("You may only manage users whose role, countries and disaster types lie within your own");
        }
    }

    internal static async Task<User> ManagedUserAsync(this IDatabase database, Guid id, Caller caller, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Users, cancellationToken);
        var user = await database.Users.FindAsync([id], cancellationToken) ?? throw RefusalException.NotFound($"There is no user {id}");
        caller.DemandMayManage(user.Grants);
        return user;
    }

    internal static async Task DemandEmailFreeAsync(this IDatabase database, User user, CancellationToken cancellationToken)
    {
        if (await database.Users.AnyAsync(other => other.Email == user.Email && other.Id != user.Id, cancellationToken))
        {
            throw RefusalException.Invalid("email", $"email {user.Email} already has a user");
        }
    }

    internal static async Task DemandAnotherAdminAsync(this IDatabase database, User leaving, CancellationToken cancellationToken)
    {
        var others = await database.Users.Where(user => user.Id != leaving.Id).Select(user => user.Grants).ToListAsync(cancellationToken);
        if (!others.Any(grants => grants.IsAdmin))
        {
            throw RefusalException.Conflict("This is the last admin; make another one first");
        }
    }

    [GeneratedRegex(@"^[^@\s\p{C}<>,;""]+@[^@\s\p{C}<>,;"".]+(\.[^@\s\p{C}<>,;"".]+)+\z")]
    private static partial Regex EmailPattern();
}
