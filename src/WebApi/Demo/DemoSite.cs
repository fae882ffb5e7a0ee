using FloodPlatform.Application.Alerts;
using FloodPlatform.WebApi.Hosting;

namespace FloodPlatform.WebApi.Demo;

/// <summary>A throw-away installation that holds a fictional country.</summary>
internal sealed class DemoSite : IDisposable
{
    public const string Email = "demo@example.org";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("floodplatform-demo-");

    public string Password { get; } = Server.NewPassword();

    /// <summary>Drops every setting but where to listen, so that the demo can reach no real database and no real recipient.</summary>
    public void Isolate(WebApplicationBuilder builder)
    {
        var urls = builder.Configuration["urls"];
        builder.Services.AddSingleton(new AlertOptions(IsExercise: true));
        builder.Configuration.Sources.Clear();
        builder.Configuration.AddInMemoryCollection(
            new Dictionary<string, string?>
            {
                ["urls"] = urls,
                ["ConnectionStrings:Default"] = $"Data Source=\"{Path.Combine(_folder.FullName, "demo.db")}\"",
                ["Admin:Email"] = Email,
                ["Admin:Password"] = Password,
                ["Serilog:MinimumLevel:Override:Microsoft.Hosting.Lifetime"] = "Warning",
            }
        );
    }

    public static async Task FillAsync(IServiceProvider services, CancellationToken cancellationToken)
    {
        var now = services.GetRequiredService<TimeProvider>().Now();
        await using var scope = services.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<Caller>().BecomeSystem();
        foreach (var request in DemoCountry.SetUp().Concat(DemoStory.Tell(now)).Concat(DemoWarnings.Post(now)))
        {
            await scope.ServiceProvider.GetRequiredService<ISender>().Send(request, cancellationToken);
        }
    }

    public void PrintWelcome(string url, TextWriter output) =>
        output.WriteLine(
            $"""

            The demo is running. Verdalia is fictional, and its data goes when you stop (Ctrl+C).

              Map             {url}/
              API and admin   {url}/swagger
              Flooded areas   {url}/floods?admin={DemoCountry.RegionCode}&geoformat=geojson&minimum_state=1
              CAP feed        {url}/floods?format=xml&geoformat=cap
              Alerts          {url}/v1/alerts
              Forecast        {url}/api/event/{DemoCountry.Code}/floods (needs a login)
              Login           {Email}
              Password        {Password}

            """
        );

    public void Dispose() => _folder.Delete(recursive: true);
}
