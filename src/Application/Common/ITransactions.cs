namespace FloodPlatform.Application.Common;

/// <summary>Runs work against the database, again if a passing fault broke it off. Nested work joins the outer transaction.</summary>
public interface ITransactions
{
    /// <summary>Saves and commits what the work changed. The transaction starts with the work's first lock.</summary>
    Task<T> WriteAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken);

    /// <summary>Makes the write at hand end in a rollback, though its work succeeds.</summary>
    void Discard();

    /// <summary>Gives the work one consistent snapshot.</summary>
    Task<T> ReadAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken);
}

/// <summary>The database cannot be reached or cannot store more. Asking again later may work.</summary>
public sealed class StorageUnavailableException(string message, Exception cause) : Exception(message, cause);
