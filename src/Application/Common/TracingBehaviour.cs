using System.Diagnostics;

namespace FloodPlatform.Application.Common;

public static class Tracing
{
    public const string Name = "FloodPlatform";

    internal static readonly ActivitySource Source = new(Name);
}

/// <summary>Only within a trace, since background work asks several times a second whether anything is due.</summary>
internal sealed class TracingBehaviour<TRequest, TResult> : IPipelineBehavior<TRequest, TResult>
    where TRequest : notnull
{
    public async Task<TResult> Handle(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken cancellationToken)
    {
        using var activity = Activity.Current is null ? null : Tracing.Source.StartActivity(typeof(TRequest).Name);
        return await next(cancellationToken);
    }
}
