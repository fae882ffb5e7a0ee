using System.Security.Cryptography;
using FloodPlatform.Application;
using FloodPlatform.Application.Identity;
using FloodPlatform.Infrastructure;
using FloodPlatform.Infrastructure.Persistence;
using FloodPlatform.WebApi.OpenApi;
using FloodPlatform.WebApi.Situation;

namespace FloodPlatform.WebApi.Hosting;

/// <summary>Puts the service together and starts it.</summary>
internal static partial class Server
{
    /// <param name="adjust">Runs before the settings are read.</param>
    public static WebApplication Build(string[] args, Action<WebApplicationBuilder>? adjust = null)
    {
        var builder = CreateBuilder(args);
        adjust?.Invoke(builder);
        var settings = new Settings(builder.Configuration);
        builder.Services.AddInfrastructure(settings.Database).AddLogs(builder.Configuration).AddApplication().AddWebApi(settings);

        var app = builder.Build();
        app.UseMiddleware<RequestLog>();
        app.UseMiddleware<OpenCors>();
        app.UseMiddleware<ErrorHandling>();
        app.UseMiddleware<CacheShortcut>();
        app.UseMiddleware<RequestTarget>();
        app.UseTrustedProxies(settings.Limits.TrustedProxies);
        app.UseApiDocumentation();
        app.UseMapPage(settings.Map);
        app.UseRouting();
        app.MapControllers().Add(HeadRequests.AnswerLikeGet);

        // Routes are built on first use. Now it costs nothing, as the start has to wait for the database model anyway.
        _ = ((IEndpointRouteBuilder)app).DataSources.Sum(source => source.Endpoints.Count);
        return app;
    }

    /// <summary>Migrates the database, sets up the sources that the settings name and, while there is no user, makes the first admin.</summary>
    public static async Task PrepareAsync(this WebApplication app, CancellationToken cancellationToken)
    {
        await app.OpenDatabaseAsync(cancellationToken);
        var settings = app.Services.GetRequiredService<Settings>();
        foreach (var source in settings.Sources)
        {
            await app.Services.SendAsSystemAsync(source, cancellationToken);
        }

        var admin = settings.Admin;
        var password = admin.Password ?? NewPassword();
        if (await app.Services.SendAsSystemAsync(new CreateFirstAdmin(admin.Email, password), cancellationToken) && admin.Password is null)
        {
            // Past the logger, so that no log sink keeps it.
            Console.WriteLine($"The first admin is {admin.Email} with password {password} (shown only this once)");
        }
    }

    public static async Task OpenDatabaseAsync(this WebApplication app, CancellationToken cancellationToken)
    {
        await using var scope = app.Services.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<DatabaseStartup>();
        try
        {
            await database.RunAsync(cancellationToken);
            LogDatabase(app.Logger, database.Location);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            throw new StartupException(
                $"Cannot use the database at {database.Location}: {exception.GetBaseException().Message}",
                exception
            );
        }
    }

    public static async Task ListenAsync(this WebApplication app, CancellationToken cancellationToken)
    {
        try
        {
            await app.StartAsync(cancellationToken);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            throw new StartupException(
                $"Cannot listen on {app.Configuration["urls"] ?? "the default address"}: {exception.Message}",
                exception
            );
        }
    }

    public static IConfiguration Configuration(string[] args) => CreateBuilder(args).Configuration;

    public static string NewPassword() => RandomNumberGenerator.GetString("abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789", 20);

    private static WebApplicationBuilder CreateBuilder(string[] args)
    {
        try
        {
            return WebApplication.CreateBuilder(
                new WebApplicationOptions
                {
                    Args = [.. args, "--hostBuilder:reloadConfigOnChange=false"],
                    ContentRootPath = AppContext.BaseDirectory,
                    ApplicationName = typeof(Server).Assembly.GetName().Name,
                }
            );
        }
        catch (InvalidDataException exception)
        {
            throw new StartupException($"{exception.Message} {exception.GetBaseException().Message}", exception);
        }
    }

    [LoggerMessage(LogLevel.Information, "Using the database at {Location}")]
    private static partial void LogDatabase(ILogger logger, string location);
}
