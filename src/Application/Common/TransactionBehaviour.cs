namespace FloodPlatform.Application.Common;

internal sealed class TransactionBehaviour<TRequest, TResult>(ITransactions transactions) : IPipelineBehavior<TRequest, TResult>
    where TRequest : notnull
{
    public Task<TResult> Handle(TRequest request, RequestHandlerDelegate<TResult> next, CancellationToken cancellationToken) =>
        request switch
        {
            ICommand<TResult> => transactions.WriteAsync(next.Invoke, cancellationToken),
            IQuery<TResult> => transactions.ReadAsync(next.Invoke, cancellationToken),
            _ => next(cancellationToken),
        };
}
