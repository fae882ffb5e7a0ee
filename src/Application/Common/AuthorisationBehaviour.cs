namespace FloodPlatform.Application.Common;

internal sealed class AuthorisationBehaviour<TRequest, TResult>(Caller caller) : IPipelineBehavior<TRequest, TResult>
    where TRequest : notnull
{
    public Task<TResult> Handle(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken cancellationToken)
    {
        AccessAttribute.Of(typeof(TRequest)).Demand(caller);
        if (request is IInCountry inCountry)
        {
            caller.Grants.Demand(inCountry.Country);
        }

        if (request is IInForecast inForecast)
        {
            caller.Grants.Demand(inForecast.Hazard);
        }

        return next(cancellationToken);
    }
}
