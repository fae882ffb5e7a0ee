using System.Data.Common;
using Microsoft.EntityFrameworkCore.Storage;

namespace FloodPlatform.Infrastructure.Persistence;

internal sealed class Transactions(FloodContext context, DatabaseProvider provider, DataChanges changes, WriteQueues queues) : ITransactions
{
    private static readonly TimeSpan[] Pauses =
    [
        TimeSpan.FromMilliseconds(50),
        TimeSpan.FromMilliseconds(400),
        TimeSpan.FromSeconds(1.5),
        TimeSpan.FromSeconds(3),
    ];

    private readonly Dictionary<DataScope, long> _raised = [];
    private readonly HashSet<Action> _cleanUps = [];
    private readonly Queue<Func<CancellationToken, Task>> _lastSteps = [];
    private Mode _mode;
    private bool _discarded;
    private SemaphoreSlim? _turn;
    private IDbContextTransaction? _transaction;

    private enum Mode
    {
        Idle,
        Reading,
        Writing,

        /// <summary>From here on nobody can tell whether a failure came before or after the commit, so the work is not repeated.</summary>
        Committing,
    }

    public long Epoch { get; private set; }

    public Task<T> ReadAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken) =>
        _mode == Mode.Idle ? RunAsync(Mode.Reading, token => ReadOnceAsync(work, token), cancellationToken) : work(cancellationToken);

    public Task<T> WriteAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken) =>
        _mode switch
        {
            Mode.Idle => RunAsync(Mode.Writing, token => WriteOnceAsync(work, token), cancellationToken),
            Mode.Writing => WorkAndFlushAsync(work, cancellationToken),
            _ => throw new InvalidOperationException("A query cannot send a command"),
        };

    public void Discard() => _discarded = true;

    public void OnEnd(Action cleanUp) => _cleanUps.Add(cleanUp);

    public void BeforeCommit(Func<CancellationToken, Task> step)
    {
        if (!_lastSteps.Contains(step))
        {
            _lastSteps.Enqueue(step);
        }
    }

    public async Task<long> LockAsync(DataScope scope, CancellationToken cancellationToken)
    {
        if (_mode != Mode.Writing)
        {
            throw new InvalidOperationException("Only a command can take a lock");
        }

        if (_raised.TryGetValue(scope, out var version))
        {
            return version;
        }

        if (_transaction is null)
        {
            var queue = queues.For(scope);
            await queue.WaitAsync(cancellationToken);
            _turn = queue;
            _transaction = await context.Database.BeginTransactionAsync(provider.WriteLevel, cancellationToken);
        }

        Epoch++;
        return _raised[scope] = await VersionAsync(provider.RaiseVersionSql, scope, cancellationToken);
    }

    public Task<long> VersionOfAsync(DataScope scope, CancellationToken cancellationToken) =>
        VersionAsync(DataVersion.ReadSql, scope, cancellationToken);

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

        // Listing the entries has just detected every change.
        context.ChangeTracker.AutoDetectChangesEnabled = false;
        try
        {
            await context.SaveChangesAsync(cancellationToken);
        }
        finally
        {
            context.ChangeTracker.AutoDetectChangesEnabled = true;
        }
    }

    /// <summary>Every request runs these, and EF would take several times as long over them as the database does.</summary>
    private async Task<long> VersionAsync(string sql, DataScope scope, CancellationToken cancellationToken)
    {
        await context.Database.OpenConnectionAsync(cancellationToken);
        try
        {
            await using var command = context.Database.GetDbConnection().CreateCommand();
            var parameter = command.CreateParameter();
            (parameter.ParameterName, parameter.Value) = ("scope", DataVersion.KeyOf(scope));
            command.Parameters.Add(parameter);
            (command.Transaction, command.CommandText) = (_transaction?.GetDbTransaction(), sql);
            return (long?)await command.ExecuteScalarAsync(cancellationToken) ?? 0;
        }
        finally
        {
            await context.Database.CloseConnectionAsync();
        }
    }

    private async Task<T> RunAsync<T>(Mode mode, Func<CancellationToken, Task<T>> attempt, CancellationToken cancellationToken)
    {
        context.ChangeTracker.QueryTrackingBehavior =
            mode == Mode.Reading ? QueryTrackingBehavior.NoTracking : QueryTrackingBehavior.TrackAll;

        // A failed save ends the whole transaction, so there is nothing to roll back to.
        context.Database.AutoSavepointsEnabled = false;
        for (var retries = 0; ; retries++)
        {
            try
            {
                (_mode, Epoch) = (mode, Epoch + 1);
                return await attempt(cancellationToken);
            }
            catch (Exception exception)
                when (!cancellationToken.IsCancellationRequested && provider.Classify(exception) is not StorageFault.None and var fault)
            {
                // In a known outage a quick answer serves the client better than waiting does.
                if (
                    fault != StorageFault.Passing
                    || _mode == Mode.Committing
                    || retries == Pauses.Length
                    || (retries > 0 && changes.Unconfirmed is not null)
                )
                {
                    throw new StorageUnavailableException(
                        fault == StorageFault.Full ? "The database's disk is full" : "The database is not available",
                        exception
                    );
                }
            }
            finally
            {
                await EndAsync();
            }

            await Task.Delay(Pauses[retries] * (0.5 + Random.Shared.NextDouble()), cancellationToken);
        }
    }

    private async Task<T> ReadOnceAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken)
    {
        _transaction = await context.Database.BeginTransactionAsync(provider.SnapshotLevel, cancellationToken);
        return await work(cancellationToken);
    }

    private async Task<T> WriteOnceAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken)
    {
        var result = await WorkAndFlushAsync(work, cancellationToken);
        if (_transaction is not null && !_discarded)
        {
            while (_lastSteps.TryDequeue(out var step))
            {
                await step(cancellationToken);
                if (_lastSteps.Count == 0)
                {
                    await FlushAsync(cancellationToken);
                }
            }

            // Not cancellable: a commit that went through unnoticed would leave caches stale.
            _mode = Mode.Committing;
            await _transaction.CommitAsync(CancellationToken.None);
            changes.Committed(_raised);
        }

        return result;
    }

    private async Task<T> WorkAndFlushAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken)
    {
        var result = await work(cancellationToken);
        await FlushAsync(cancellationToken);
        return result;
    }

    private async Task EndAsync()
    {
        try
        {
            await (_transaction?.DisposeAsync() ?? ValueTask.CompletedTask);
        }
        catch (Exception exception) when (exception is DbException or InvalidOperationException)
        {
            // The database has ended the transaction itself, and the fault that made it do so is the one to report.
            await context.Database.UseTransactionAsync(null);
            await context.Database.GetDbConnection().CloseAsync();
        }
        finally
        {
            _turn?.Release();
            (_turn, _transaction, _mode, _discarded) = (null, null, Mode.Idle, false);
            _raised.Clear();
            _lastSteps.Clear();
            _cleanUps.ToList().ForEach(cleanUp => cleanUp());
            _cleanUps.Clear();
            context.ChangeTracker.Clear();
        }
    }
}
