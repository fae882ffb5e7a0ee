using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Floods;

/// <summary>The areas that are flooded now, by id.</summary>
internal sealed record FloodBoard(Atlas Atlas, IReadOnlyDictionary<long, CurrentFlood> Floods);

internal sealed class FloodBoardReader(
    IDatabase database,
    ITransactions transactions,
    AtlasReader atlasReader,
    LiveValue<FloodBoard> current
)
{
    public ValueTask<FloodBoard> CurrentAsync(CancellationToken cancellationToken) =>
        current.GetAsync(DataKinds.Areas | DataKinds.Floods, (_, token) => transactions.ReadAsync(LoadAsync, token), cancellationToken);

    private async Task<FloodBoard> LoadAsync(CancellationToken cancellationToken) =>
        new(await atlasReader.GetAsync(cancellationToken), await database.CurrentFloodsAsync(cancellationToken));
}
