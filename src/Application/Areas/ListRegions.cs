using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Application.Areas;

/// <param name="Box">Around its areas; null while it has none.</param>
public sealed record RegionView(Region Region, int AreaCount, Envelope? Box);

[Public]
public sealed record ListRegions : IQuery<IReadOnlyList<RegionView>>;

internal sealed class ListRegionsHandler(AtlasReader atlasReader) : IRequestHandler<ListRegions, IReadOnlyList<RegionView>>
{
    public async Task<IReadOnlyList<RegionView>> Handle(ListRegions request, CancellationToken cancellationToken)
    {
        var atlas = await atlasReader.GetAsync(cancellationToken);
        return [.. atlas.Regions.Select(region => View(region, [.. atlas.InRegion(region.Code)]))];
    }

    private static RegionView View(Region region, List<Area> areas) => new(
        region,
        areas.Count,
        areas.Count == 0 ? null : new Envelope(areas.Min(area => area.West), areas.Max(area => area.East), areas.Min(area => area.South), areas.Max(area => area.North)));
}
