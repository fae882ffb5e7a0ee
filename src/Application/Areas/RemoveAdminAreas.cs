using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Areas;

/// <summary>Answers how many went.</summary>
/// <param name="PlaceCodes">Empty for the whole level.</param>
[Allow(Role.Admin)]
public sealed record RemoveAdminAreas(CountryCode Country, int Level, IReadOnlyList<PlaceCode> PlaceCodes) : ICommand<int>;

internal sealed class RemoveAdminAreasHandler(IDatabase database, AreaRegistry registry) : IRequestHandler<RemoveAdminAreas, int>
{
    public async Task<int> Handle(RemoveAdminAreas request, CancellationToken cancellationToken)
    {
        var country = await registry.LockCountryAsync(request.Country, cancellationToken);
        var named = request.PlaceCodes.ToHashSet();
        var areas = (await registry.AtLevelAsync(request.Country, request.Level, cancellationToken)).FindAll(area =>
            named.Count == 0 || named.Contains(area.PlaceCode)
        );
        await registry.DemandQuietAsync(country, areas, cancellationToken);
        database.Areas.RemoveRange(areas);
        return areas.Count;
    }
}
