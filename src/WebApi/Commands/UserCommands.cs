using System.CommandLine;
using FloodPlatform.Application.Identity;
using FloodPlatform.WebApi.Hosting;
using FloodPlatform.WebApi.Identity;

namespace FloodPlatform.WebApi.Commands;

/// <summary>No option takes a password, since other users of the machine can see a command line.</summary>
internal sealed class UserCommands(Installation installation)
{
    private readonly Argument<string> _email = new("email");
    private readonly Option<bool> _fromInput = new("--password-stdin")
    {
        Description = "Read the password from standard input, in place of making and printing one",
    };

    public Command All() =>
        new("user", "Create a user, or reset a password")
        {
            Create(),
            WithPassword(new("reset-password", "Give a user a new password, which ends their tokens"), "Changed", (parsed, password) =>
                new ChangePassword(password, parsed.GetValue(_email))
            ),
        };

    private Command Create()
    {
        var role = new Option<string>("--role") { Description = "admin, local-admin, operator, pipeline or viewer", Required = true };
        var countries = new Option<string>("--countries") { Description = "ISO3 codes, separated by commas" };
        var hazards = new Option<string>("--disaster-types") { Description = "Separated by commas [default: all]" };
        var name = new Option<string>("--name") { Description = "What others see beside this user's actions [default: the address]" };
        return WithPassword(new("create", "Create a user") { role, countries, hazards, name }, "Created", (parsed, password) =>
        {
            var email = parsed.GetRequiredValue(_email);
            var body = new NewUserBody(
                email,
                password,
                FirstName: parsed.GetValue(name) ?? email,
                MiddleName: null,
                LastName: null,
                WhatsappNumber: null,
                UserRole: parsed.GetValue(role),
                Role: null,
                CommaList.Split(parsed.GetValue(countries)),
                CommaList.Split(parsed.GetValue(hazards))
            );
            return body.ToCommand();
        });
    }

    private Command WithPassword(Command command, string done, Func<ParseResult, string, IRequest<Session>> request)
    {
        command.Add(_email);
        command.Add(_fromInput);
        command.SetAction(
            async (parsed, cancellationToken) =>
            {
                var given = parsed.GetValue(_fromInput) ? await Console.In.ReadLineAsync(cancellationToken) ?? "" : null;
                var password = given ?? Server.NewPassword();
                var user = (await installation.SendAsync(request(parsed, password), cancellationToken)).User;
                Console.WriteLine(
                    given is null ? $"{done} {user.Email} with password {password} (shown only this once)" : $"{done} {user.Email}"
                );
            }
        );
        return command;
    }
}
