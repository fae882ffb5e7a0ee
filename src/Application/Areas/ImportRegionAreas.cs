using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Identity;
using static System.FormattableString;

namespace FloodPlatform.Application.Areas;

/// <summary>Upserts by id. A feature without one is matched by its place code, or else given an id.</summary>
[Allow(Role.Admin)]
public sealed record ImportRegionAreas(string RegionCode, Upload File, RegionAreaFields Fields) : ICommand<AreaImport>;

internal sealed class ImportRegionAreasHandler(IDatabase database, AreaRegistry registry, IBoundaryReader reader)
    : IRequestHandler<ImportRegionAreas, AreaImport>
{
    public async Task<AreaImport> Handle(ImportRegionAreas request, CancellationToken cancellationToken)
    {
        var file = reader.Read(request.File, new LayerChoice(request.Fields.Layer), cancellationToken);
        var entries = request.Fields.Read(file).ToList();

        await database.LockAsync(DataScope.Areas, cancellationToken);
        var region = await database.Regions.FindAsync([request.RegionCode], cancellationToken)
            ?? throw Atlas.RegionNotSetUp(request.RegionCode);
        var own = await database.Areas.Where(area => area.RegionCode == region.Code).ToDictionaryAsync(area => area.Id, cancellationToken);
        var foreign = await database
            .Areas.Where(area => area.RegionCode != region.Code)
            .Select(area => area.Id)
            .ToHashSetAsync(cancellationToken);
        var idsByCode = own.Values.DistinctBy(area => area.PlaceCode).ToDictionary(area => area.PlaceCode, area => area.Id);
        var nextId = await registry.NextIdAsync(cancellationToken);

        var seen = new HashSet<long>();
        foreach (var (feature, sentId, boundary) in entries)
        {
            var id = sentId
                ?? (idsByCode.TryGetValue(boundary.PlaceCode, out var known) ? known : idsByCode[boundary.PlaceCode] = nextId++);
            if (foreign.Contains(id))
            {
                throw RefusalException.Conflict(Invariant($"Feature {feature.Number}: area_id {id} belongs to another region"));
            }

            if (sentId >= Area.FirstAssignedId && !own.ContainsKey(id))
            {
                throw feature.Fault(Invariant($"area_id must be below {Area.FirstAssignedId}, where the ids that we assign begin"));
            }

            if (!seen.Add(id))
            {
                throw feature.Fault(
                    sentId is null ? $"geom_id {boundary.PlaceCode} occurs twice" : Invariant($"area_id {id} occurs twice")
                );
            }

            if (own.TryGetValue(id, out var area))
            {
                area.Redraw(boundary);
            }
            else
            {
                database.Areas.Add(Area.InRegion(id, region, boundary));
            }
        }

        var updated = seen.Count(own.ContainsKey);
        return new AreaImport(seen.Count - updated, updated, own.Count, file.Warnings);
    }
}
