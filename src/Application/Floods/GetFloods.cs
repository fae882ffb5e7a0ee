using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Floods;

namespace FloodPlatform.Application.Floods;

public readonly record struct ObservedArea(Area Area, CurrentFlood? Flood);

/// <param name="Region">The region asked for, if the selection is one that exists.</param>
public sealed record FloodMap(Atlas Atlas, Region? Region, IReadOnlyList<ObservedArea> Areas);

/// <param name="MinimumState">Null for all areas, flooded or not.</param>
[Public]
public sealed record GetFloods(AreaSelection Selection, FloodState? MinimumState) : IRequest<FloodMap>;

internal sealed class GetFloodsHandler(FloodBoardReader boards) : IRequestHandler<GetFloods, FloodMap>
{
    public async Task<FloodMap> Handle(GetFloods request, CancellationToken cancellationToken)
    {
        var (atlas, floods) = await boards.CurrentAsync(cancellationToken);
        var selection = request.Selection.DemandKnown(atlas);
        var areas = selection
            .In(atlas, floods.ContainsKey)
            .Select(area => new ObservedArea(area, floods.GetValueOrDefault(area.Id)))
            .Where(area => request.MinimumState is null || area.Flood?.State >= request.MinimumState);
        var region = selection.Code is null
            ? null
            : Region.SelectedBy(selection.Code).Select(atlas.FindRegion).FirstOrDefault(found => found is not null);
        return new FloodMap(atlas, region, [.. areas]);
    }
}
