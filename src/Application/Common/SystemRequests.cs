using Microsoft.Extensions.DependencyInjection;

namespace FloodPlatform.Application.Common;

public static class SystemRequests
{
    /// <summary>For start-up, the command line and background work, which have no user.</summary>
    public static async Task<T> SendAsSystemAsync<T>(this IServiceProvider services, IRequest<T> request, CancellationToken cancellationToken)
    {
        await using var scope = services.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<Caller>().BecomeSystem();
        return await scope.ServiceProvider.GetRequiredService<ISender>().Send(request, cancellationToken);
    }
}
