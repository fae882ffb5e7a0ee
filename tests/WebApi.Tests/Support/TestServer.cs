using FloodPlatform.WebApi.Hosting;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>The real service, in this process, on a free loopback port.</summary>
public sealed class TestServer(WebApplication app, Api admin) : IAsyncDisposable
{
    public const string AdminEmail = "admin@example.org";
    public const string AdminPassword = "only-for-these-tests";

    public Api Admin => admin;

    public IServiceProvider Services => app.Services;

    public static string[] Settings(TestDatabase database) =>
        [
            "--urls=http://127.0.0.1:0",
            $"--Database:Provider={database.Kind}",
            $"--ConnectionStrings:Default={database.ConnectionString}",
            $"--Admin:Email={AdminEmail}",
            $"--Admin:Password={AdminPassword}",
        ];

    public static async Task<TestServer> StartAsync(TestDatabase database, TimeProvider? clock = null, params string[] settings)
    {
        var app = Server.Build(
            [
                .. Settings(database),
                "--Serilog:MinimumLevel:Default=Error",
                "--Serilog:MinimumLevel:Override:Microsoft.Hosting.Lifetime=Error",
                .. settings,
            ],
            builder =>
            {
                builder.Services.AddSingleton(clock ?? TimeProvider.System);
                if (database.Kind == DatabaseKind.Sqlite)
                {
                    builder.Services.AddScoped(_ => SqlServerShadow.Watching(database.ConnectionString));
                }
            }
        );
        await app.PrepareAsync(CancellationToken.None);
        await app.ListenAsync(CancellationToken.None);
        return new TestServer(app, await new Api(new Uri(app.Urls.Single())).LogIn(AdminEmail, AdminPassword));
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
