using System.Text.Json;
using FloodPlatform.Domain.Situation;

namespace FloodPlatform.Application.Situation;

/// <summary>Collects a command's changes for the stream, and stores them with it.</summary>
internal sealed class ChangeJournal(IDatabase database, ITransactions transactions, TimeProvider clock)
{
    private readonly List<Change> _changes = [];
    private ChangeSet? _set;

    public void Add(string kind, Reach reach, object data)
    {
        _changes.Add(new Change(kind, reach, JsonSerializer.SerializeToElement(data, JsonSerializerOptions.Web)));
        transactions.BeforeCommit(StoreAsync);
        transactions.OnEnd(Forget);
    }

    /// <summary>The lock is held to the commit, so its version orders the sets. A later step of the same command extends the set.</summary>
    private async Task StoreAsync(CancellationToken cancellationToken)
    {
        var number = await database.LockAsync(DataScope.Stream, cancellationToken);
        _set ??= database.ChangeSets.Add(new ChangeSet(number, clock.Now())).Entity;
        _set.Record(_changes);
    }

    private void Forget()
    {
        _changes.Clear();
        _set = null;
    }
}
