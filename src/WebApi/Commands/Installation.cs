using FloodPlatform.WebApi.Hosting;

namespace FloodPlatform.WebApi.Commands;

/// <summary>The configured database, reached by the same requests as the routes send. The service may be running on it.</summary>
internal sealed class Installation(string[] settings)
{
    public async Task<T> SendAsync<T>(IRequest<T> request, CancellationToken cancellationToken)
    {
        await using var app = Server.Build(settings);
        await app.OpenDatabaseAsync(cancellationToken);
        return await app.Services.SendAsSystemAsync(request, cancellationToken);
    }
}
