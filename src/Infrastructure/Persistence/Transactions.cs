using Microsoft.EntityFrameworkCore.Storage;

namespace FloodPlatform.Infrastructure.Persistence;

internal sealed class Transactions(FloodContext context, DatabaseProvider provider, DataChanges changes) : ITransactions
{
    private readonly Dictionary<DataScope, long> _raised = [];
    private Mode _mode;

    private enum Mode
    {
        Idle,
        Reading,
        Writing,
    }

    public Task<T> ReadAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken) =>
        _mode == Mode.Idle ? RunAsync(Mode.Reading, () => ReadOnceAsync(work, cancellationToken)) : work(cancellationToken);

    public Task<T> WriteAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken) => _mode switch
    {
        Mode.Idle => RunAsync(Mode.Writing, () => WriteOnceAsync(work, cancellationToken)),
        Mode.Writing => WorkAndFlushAsync(work, cancellationToken),
        _ => throw new InvalidOperationException("A query cannot send a command"),
    };

    public async Task LockAsync(DataScope scope, CancellationToken cancellationToken)
    {
        if (_mode != Mode.Writing)
        {
            throw new InvalidOperationException("Only a command can take a lock");
        }

        if (_raised.ContainsKey(scope))
        {
            return;
        }

        var transaction = context.Database.CurrentTransaction ?? await provider.BeginWriteAsync(context, cancellationToken);
        await using var command = context.Database.GetDbConnection().CreateCommand();
        var parameter = command.CreateParameter();
        (parameter.ParameterName, parameter.Value) = ("scope", DataVersion.KeyOf(scope));
        command.Parameters.Add(parameter);
        (command.Transaction, command.CommandText) = (transaction.GetDbTransaction(), provider.RaiseVersionSql);
        _raised[scope] = (long)(await command.ExecuteScalarAsync(cancellationToken))!;
    }

    public async Task FlushAsync(CancellationToken cancellationToken)
    {
        var changed = context.ChangeTracker.Entries().Where(entry => entry.State != EntityState.Unchanged).ToList();
        if (changed.Count == 0)
        {
            return;
        }

        if (_raised.Count == 0)
        {
            throw new InvalidOperationException("A command changed data without locking it, so no cache would notice");
        }

        changed.ForEach(StoredText.Check);
        await context.SaveChangesAsync(cancellationToken);
    }

    private async Task<T> RunAsync<T>(Mode mode, Func<Task<T>> attempt)
    {
        _mode = mode;
        context.ChangeTracker.QueryTrackingBehavior = mode == Mode.Reading ? QueryTrackingBehavior.NoTracking : QueryTrackingBehavior.TrackAll;
        try
        {
            return await attempt();
        }
        catch (Exception exception) when (provider.Classify(exception) is not StorageFault.None and var fault)
        {
            throw new StorageUnavailableException(fault == StorageFault.Full ? "The database's disk is full" : "The database is not available", exception);
        }
        finally
        {
            _mode = Mode.Idle;
        }
    }

    private async Task<T> ReadOnceAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken)
    {
        await using var snapshot = await provider.BeginSnapshotAsync(context, cancellationToken);
        return await work(cancellationToken);
    }

    private async Task<T> WriteOnceAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken)
    {
        var writing = false;
        try
        {
            var result = await WorkAndFlushAsync(work, cancellationToken);
            if (context.Database.CurrentTransaction is { } transaction)
            {
                // Not cancellable: a commit that went through unnoticed would leave caches stale.
                writing = true;
                await transaction.CommitAsync(CancellationToken.None);
                changes.Committed(_raised);
            }

            return result;
        }
        finally
        {
            await EndWriteAsync(writing || context.Database.CurrentTransaction is not null);
        }
    }

    private async Task<T> WorkAndFlushAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken)
    {
        var result = await work(cancellationToken);
        await FlushAsync(cancellationToken);
        return result;
    }

    private async Task EndWriteAsync(bool began)
    {
        try
        {
            await (context.Database.CurrentTransaction?.DisposeAsync() ?? ValueTask.CompletedTask);
        }
        finally
        {
            _raised.Clear();
            context.ChangeTracker.Clear();
            if (began)
            {
                provider.EndWrite();
            }
        }
    }
}
