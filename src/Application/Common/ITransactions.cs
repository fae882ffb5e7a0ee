namespace FloodPlatform.Application.Common;

/// <summary>Runs work against the database, again if a passing fault broke it off. Nested work joins the outer transaction.</summary>
public interface ITransactions
{
    /// <summary>Rises with each new attempt and each new lock: the moments from which others' changes may show.</summary>
    long Epoch { get; }

    /// <summary>Saves and commits what the work changed. The transaction starts with the work's first lock.</summary>
    Task<T> WriteAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken);

    /// <summary>Makes the write at hand end in a rollback, though its work succeeds.</summary>
    void Discard();

    /// <summary>Runs once the work is done and saved, just ahead of the commit. Adding a step that is waiting changes nothing.</summary>
    void BeforeCommit(Func<CancellationToken, Task> step);

    /// <summary>Runs when the attempt at hand ends, however it does, so that a retry starts clean.</summary>
    void OnEnd(Action cleanUp);

    /// <summary>Gives the work one consistent snapshot.</summary>
    Task<T> ReadAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken);
}

internal static class TransactionExtensions
{
    public static Task WriteAsync(
        this ITransactions transactions,
        Func<CancellationToken, Task> work,
        CancellationToken cancellationToken
    ) =>
        transactions.WriteAsync(
            async token =>
            {
                await work(token);
                return Unit.Value;
            },
            cancellationToken
        );
}

/// <summary>The database cannot be reached or cannot store more. Asking again later may work.</summary>
public sealed class StorageUnavailableException(string message, Exception cause) : Exception(message, cause);
