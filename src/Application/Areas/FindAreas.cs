using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Application.Areas;

/// <summary>The areas whose outline meets a point or a box; touching counts.</summary>
[Public]
public sealed record FindAreas(Envelope Box, PageRequest Page) : IQuery<Page<Area>>;

internal sealed class FindAreasHandler(IDatabase database) : IRequestHandler<FindAreas, Page<Area>>
{
    public async Task<Page<Area>> Handle(FindAreas request, CancellationToken cancellationToken)
    {
        var after = request.Page.After ?? -1;
        var areas = await database
            .Near<Area>(request.Box)
            .Where(area => area.Id > after)
            .OrderBy(area => area.Id)
            .AsAsyncEnumerable()
            .Where(area => area.Meets(request.Box))
            .Take(request.Page.Limit + 1)
            .ToListAsync(cancellationToken);
        return request.Page.Cut(areas, area => area.Id);
    }
}
