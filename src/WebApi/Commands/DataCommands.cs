using System.CommandLine;
using System.Data.Common;
using FloodPlatform.Infrastructure.Persistence;
using FloodPlatform.WebApi.Hosting;
using static System.FormattableString;

namespace FloodPlatform.WebApi.Commands;

/// <summary>Commands that take the configured database elsewhere.</summary>
internal static class DataCommands
{
    public static Command Backup(string[] settings)
    {
        var file = new Argument<FileInfo>("file") { Description = "The new file" };
        var command = new Command("backup", "Write a consistent copy of the embedded database, which may be in use") { file };
        command.SetAction((parsed, cancellationToken) => TryAsync("back up", async () =>
                {
                    await DatabaseTransfer.BackUpAsync(Source(settings), parsed.GetRequiredValue(file).FullName, cancellationToken);
                    Console.WriteLine($"Wrote and checked {parsed.GetRequiredValue(file).FullName}");
                }));
        return command;
    }

    public static Command Copy(string[] settings)
    {
        var provider = new Option<string>("--to-provider") { Description = "Sqlite, SqlServer or PostgreSql", Required = true };
        var connection = new Option<string>("--to")
        {
            Description = "The connection string of an empty database [default: the setting ConnectionStrings:Target]",
        };
        var command = new Command("copy", "Copy everything in the configured database to another, of any provider")
        {
            provider,
            connection,
        };
        command.SetAction((parsed, cancellationToken) => TryAsync("copy", async () =>
                {
                    var connectionString = parsed.GetValue(connection)
                        ?? Server.Configuration(settings).GetConnectionString("Target")
                        ?? throw new StartupException("Name the target with --to, or with the setting ConnectionStrings:Target");
                    var target = Settings.Address(parsed.GetRequiredValue(provider), connectionString, provider.Name, connection.Name);
                    var rows = await DatabaseTransfer.CopyAsync(Source(settings), target, Report, cancellationToken);
                    Console.WriteLine(Invariant($"Copied {rows} rows; the counts of all tables agree"));
                }));
        return command;
    }

    private static DatabaseAddress Source(string[] settings) => new Settings(Server.Configuration(settings)).Database;

    private static void Report(CopyProgress progress)
    {
        if (progress.Copied == progress.Total || progress.Copied % 10_000 == 0)
        {
            Console.WriteLine(Invariant($"{progress.Table}: {progress.Copied} of {progress.Total}"));
        }
    }

    private static async Task TryAsync(string verb, Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception exception)
            when (exception is InvalidOperationException or IOException or UnauthorizedAccessException or DbException
                || exception.InnerException is DbException
            )
        {
            throw new StartupException($"Cannot {verb}: {exception.GetBaseException().Message}", exception);
        }
    }
}
