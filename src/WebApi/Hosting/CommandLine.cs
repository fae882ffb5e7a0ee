using System.CommandLine;
using FloodPlatform.WebApi.Demo;

namespace FloodPlatform.WebApi.Hosting;

internal static class CommandLine
{
    public const int Failed = 1;
    public const int BadUsage = 2;

    public static async Task<int> RunAsync(string[] args)
    {
        var demo = new Option<bool>("--demo") { Description = "Serve a fictional country from a temporary database" };
        var urls = new Option<string>("--urls") { Description = "Where to listen; several addresses are separated by ';' [default: http://localhost:5000]" };

        // Settings may be given as --Section:Key=value, as in any ASP.NET Core program.
        var settings = args.Where(IsSetting).ToArray();
        var root = new RootCommand("FloodPlatform, a flood early-warning service. Without a command it migrates the database and serves.")
        {
            demo, urls, DataCommands.Backup(settings), DataCommands.Copy(settings),
        };
        root.SetAction((parsed, cancellationToken) =>
            ServeAsync([.. settings, .. parsed.GetValue(urls) is { } addresses ? [$"--urls={addresses}"] : Array.Empty<string>()], parsed.GetValue(demo), cancellationToken));

        var command = root.Parse([.. args.Where(argument => !IsSetting(argument))]);
        try
        {
            var code = await command.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeSpan.FromSeconds(35) });
            return command.Errors.Count > 0 ? BadUsage : code;
        }
        catch (Exception exception) when (exception is StartupException or RefusalException or StorageUnavailableException)
        {
            await Console.Error.WriteLineAsync($"floodplatform: {exception.Message.ReplaceLineEndings(" ")}");
            return Failed;
        }
    }

    private static bool IsSetting(string argument) =>
        argument.StartsWith("--", StringComparison.Ordinal) && argument.Split('=') is [var name, _, ..] && name.Contains(':', StringComparison.Ordinal);

    private static async Task ServeAsync(string[] args, bool isDemo, CancellationToken cancellationToken)
    {
        using var demo = isDemo ? new DemoSite() : null;
        await using var app = Server.Build(args, demo is null ? null : demo.Isolate);
        await app.PrepareAsync(cancellationToken);
        await (isDemo ? DemoSite.FillAsync(app.Services, cancellationToken) : Task.CompletedTask);
        await app.ListenAsync(cancellationToken);
        demo?.PrintWelcome(app.Urls.First(), Console.Out);
        await app.WaitForShutdownAsync(cancellationToken);
    }
}
