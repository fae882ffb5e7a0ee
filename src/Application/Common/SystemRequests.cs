using Microsoft.Extensions.DependencyInjection;

namespace FloodPlatform.Application.Common;

public static class SystemRequests
{
    /// <summary>For start-up, the command line and background work, which have no user.</summary>
    public static async Task<T> SendAsSystemAsync<T>(
        this IServiceProvider services,
        IRequest<T> request,
        CancellationToken cancellationToken
    )
    {
        await using var scope = services.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<Caller>().BecomeSystem();
        return await scope.ServiceProvider.GetRequiredService<ISender>().Send(request, cancellationToken);
    }

    /// <summary>For shared work, which belongs to no request's transaction.</summary>
    internal static async Task<T> ReadAsync<T>(
        this IServiceProvider services,
        Func<IDatabase, CancellationToken, Task<T>> read,
        CancellationToken cancellationToken
    )
    {
        await using var scope = services.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<IDatabase>();
        return await scope.ServiceProvider.GetRequiredService<ITransactions>().ReadAsync(token => read(database, token), cancellationToken);
    }

    /// <inheritdoc cref="ReadAsync"/>
    internal static async Task<T> InScopeAsync<TService, T>(this IServiceProvider services, Func<TService, Task<T>> work)
        where TService : notnull
    {
        await using var scope = services.CreateAsyncScope();
        return await work(scope.ServiceProvider.GetRequiredService<TService>());
    }

    /// <inheritdoc cref="ReadAsync"/>
    internal static async Task<T> WriteAsync<T>(
        this IServiceProvider services,
        DataScope locked,
        Func<IDatabase, CancellationToken, Task<T>> change,
        CancellationToken cancellationToken
    )
    {
        await using var scope = services.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<IDatabase>();
        return await scope
            .ServiceProvider.GetRequiredService<ITransactions>()
            .WriteAsync(
                async token =>
                {
                    await database.LockAsync(locked, token);
                    return await change(database, token);
                },
                cancellationToken
            );
    }
}
