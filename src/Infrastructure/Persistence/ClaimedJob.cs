using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>Sends a request once per period, from whichever instance claims it first.</summary>
internal sealed class ClaimedJob<TRequest>(TimeSpan period, IServiceProvider services)
    : RepeatingService(TimeSpan.FromSeconds(1), services.GetRequiredService<ILogger<TRequest>>())
    where TRequest : IRequest<Unit>, new()
{
    protected override async Task RunOnceAsync(CancellationToken cancellationToken)
    {
        await using var scope = services.CreateAsyncScope();
        if (await scope.ServiceProvider.GetRequiredService<JobClaims>().TryClaimAsync(typeof(TRequest).Name, period, cancellationToken))
        {
            await services.SendAsSystemAsync(new TRequest(), cancellationToken);
        }
    }
}
