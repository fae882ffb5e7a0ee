using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Application.Areas;

/// <param name="Box">Around its areas; null while it has none.</param>
public sealed record RegionView(Region Region, Envelope? Box);

[Public]
public sealed record ListRegions : IQuery<IReadOnlyList<RegionView>>;

internal sealed class ListRegionsHandler(AtlasReader atlasReader) : IRequestHandler<ListRegions, IReadOnlyList<RegionView>>
{
    public async Task<IReadOnlyList<RegionView>> Handle(ListRegions request, CancellationToken cancellationToken)
    {
        var atlas = await atlasReader.GetAsync(cancellationToken);
        return [.. atlas.Regions.Select(region => new RegionView(region, atlas.Index.Regions.GetValueOrDefault(region.Code)))];
    }
}
