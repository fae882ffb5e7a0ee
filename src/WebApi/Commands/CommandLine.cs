using System.CommandLine;
using System.CommandLine.Help;
using FloodPlatform.WebApi.Demo;
using FloodPlatform.WebApi.Hosting;
using FluentValidation;

namespace FloodPlatform.WebApi.Commands;

internal static class CommandLine
{
    private const int Failed = 1;
    private const int BadUsage = 2;
    private const int Interrupted = 130;
    private const int MostFaultsShown = 20;

    private const string Description = """
        FloodPlatform, a flood early-warning service. Without a command it migrates the database and serves.
        Give a setting as --Section:Key=value, or as the environment variable Section__Key.
        Exit codes: 0 done, 1 failed, 2 wrong usage, 130 interrupted.
        """;

    public static async Task<int> RunAsync(string[] args)
    {
        var parsed = Root([.. args.Where(IsSetting)]).Parse([.. args.Where(argument => !IsSetting(argument))]);
        if (parsed.Errors.Count > 0)
        {
            return await FailAsync(BadUsage, parsed.Errors.Select(error => $"{error.Message} See --help."));
        }

        try
        {
            return await parsed.InvokeAsync(
                new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeSpan.FromSeconds(35) }
            );
        }
        catch (OperationCanceledException)
        {
            return await FailAsync(Interrupted, ["Interrupted"]);
        }
        catch (Exception exception) when (CausesOf(exception) is { } causes)
        {
            return await FailAsync(Failed, causes);
        }
    }

    private static Command Root(string[] settings)
    {
        var demo = new Option<bool>("--demo") { Description = "Serve a fictional country from a temporary database" };
        var urls = new Option<string>("--urls")
        {
            Description = "Where to listen; several addresses are separated by ';' [default: http://localhost:5000]",
        };
        var installation = new Installation(settings);
        var root = new Command("floodplatform", Description)
        {
            demo,
            urls,
            new HelpOption(),
            new VersionOption(),
            new ImportCommands(installation).All(),
            new UserCommands(installation).All(),
            DataCommands.Backup(settings),
            DataCommands.Copy(settings),
        };

        // A command after it would work on the real database.
        demo.Validators.Add(result =>
        {
            if (!result.Implicit && root.Subcommands.Any(command => result.GetResult(command) is not null))
            {
                result.AddError("--demo cannot be combined with a command.");
            }
        });
        root.SetAction(
            (parsed, cancellationToken) =>
                ServeAsync(
                    parsed.GetValue(urls) is { } addresses ? [.. settings, $"--urls={addresses}"] : settings,
                    parsed.GetValue(demo),
                    cancellationToken
                )
        );
        return root;
    }

    private static bool IsSetting(string argument) =>
        argument.StartsWith("--", StringComparison.Ordinal)
        && argument.Split('=') is [var name, _, ..]
        && name.Contains(':', StringComparison.Ordinal);

    /// <summary>Null for a fault of our own, which keeps its stack trace.</summary>
    private static IEnumerable<string>? CausesOf(Exception exception) =>
        exception switch
        {
            BadRowsException rows => rows.Faults.Select(row => FormattableString.Invariant($"Row {row.LineNumber}: {row.ValidationError}")),
            ValidationException invalid => invalid.Errors.Select(error => error.ErrorMessage),
            StartupException or RefusalException or StorageUnavailableException or IOException or UnauthorizedAccessException =>
            [
                exception.Message,
            ],
            _ => null,
        };

    private static async Task<int> FailAsync(int code, IEnumerable<string> causes)
    {
        foreach (var cause in causes.Distinct().Take(MostFaultsShown))
        {
            await Console.Error.WriteLineAsync($"floodplatform: {cause.ReplaceLineEndings(" ")}");
        }

        return code;
    }

    private static async Task ServeAsync(string[] args, bool isDemo, CancellationToken cancellationToken)
    {
        using var demo = isDemo ? new DemoSite() : null;
        await using var app = Server.Build(args, demo is null ? null : demo.Isolate);
        await app.PrepareAsync(cancellationToken);
        if (isDemo)
        {
            await DemoSite.FillAsync(app.Services, cancellationToken);
        }

        await app.ListenAsync(cancellationToken);
        demo?.PrintWelcome(app.Urls.First(), Console.Out);
        await app.WaitForShutdownAsync(cancellationToken);
    }
}
