using System.Globalization;
using Serilog;
using Serilog.Events;

namespace FloodPlatform.WebApi.Hosting;

internal static class Logs
{
    /// <summary>Values are written as JSON, so that a line break in a user's text cannot forge a line.</summary>
    private const string Line = "{UtcTimestamp:yyyy-MM-ddTHH:mm:ss.fff}Z {Level:u3} {Message:j}{NewLine}{Exception}";

    public static IServiceCollection AddLogs(this IServiceCollection services, IConfiguration configuration)
    {
        try
        {
            var logger = new LoggerConfiguration()
                .MinimumLevel.Information()
                .MinimumLevel.Override("Microsoft", LogEventLevel.Warning)
                .MinimumLevel.Override("System.Net.Http", LogEventLevel.Fatal)
                .MinimumLevel.Override("Polly", LogEventLevel.Fatal)
                .MinimumLevel.Override("Microsoft.Hosting.Lifetime", LogEventLevel.Information)
                .ReadFrom.Configuration(configuration)
                // It would log whole URLs at lower levels, and a query string may hold a secret.
                .MinimumLevel.Override("Microsoft.AspNetCore", LogEventLevel.Warning)
                // While this one is on at any level, each request pays for a log scope and an activity.
                .MinimumLevel.Override("Microsoft.AspNetCore.Hosting.Diagnostics", LevelAlias.Off)
                .Filter.ByExcluding(IsRepeatedAsStartupException)
                .WriteTo.Console(outputTemplate: Line, formatProvider: CultureInfo.InvariantCulture)
                .CreateLogger();
            return services.AddSerilog(logger, dispose: true);
        }
        catch (Exception exception) when (exception is InvalidOperationException or ArgumentException)
        {
            throw new StartupException($"A Serilog setting is wrong: {exception.Message}", exception);
        }
    }

    private static bool IsRepeatedAsStartupException(LogEvent entry) => entry.MessageTemplate.Text == "Hosting failed to start";
}
