using FloodPlatform.Domain.Situation;

namespace FloodPlatform.Application.Situation;

[Allow(Domain.Identity.Role.Admin)]
public sealed record PruneChanges : ICommand<Unit>;

internal sealed class PruneChangesHandler(IDatabase database, TimeProvider clock) : IRequestHandler<PruneChanges, Unit>
{
    public async Task<Unit> Handle(PruneChanges request, CancellationToken cancellationToken)
    {
        await database.LockAsync(new DataScope(DataKinds.Jobs, "changes"), cancellationToken);
        var oldest = clock.Now() - ChangeSet.KeptFor;
        await database.ChangeSets.Where(set => set.At < oldest).ExecuteDeleteAsync(cancellationToken);
        return Unit.Value;
    }
}
