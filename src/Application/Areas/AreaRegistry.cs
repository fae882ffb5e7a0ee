using FloodPlatform.Application.Floods;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Areas;

/// <summary>What every command that adds or removes areas has to get right.</summary>
internal sealed class AreaRegistry(IDatabase database)
{
    /// <summary>Past every id that was ever assigned and reported on, so that no area inherits another's history.</summary>
    public async Task<long> NextIdAsync(CancellationToken cancellationToken)
    {
        var inUse = await database.Areas.MaxAsync(area => (long?)area.Id, cancellationToken);
        var inLog = await database.FloodReports.MaxAsync(report => (long?)report.AreaId, cancellationToken);
        return Math.Max(Area.FirstAssignedId, Math.Max(inUse ?? 0, inLog ?? 0) + 1);
    }

    public async Task<Country> LockCountryAsync(CountryCode code, CancellationToken cancellationToken)
    {
        await database.LockAsync(DataScope.Areas, cancellationToken);
        return await database.Countries.FindAsync([code], cancellationToken) ?? throw Atlas.CountryNotSetUp(code);
    }

    public Task<List<Area>> AtLevelAsync(CountryCode country, int level, CancellationToken cancellationToken) =>
        database.Areas.Where(area => area.Country == country && area.Level == level).ToListAsync(cancellationToken);

    /// <summary>Refuses if a warning would vanish with any of the areas.</summary>
    public async Task DemandQuietAsync(Country country, IReadOnlyCollection<Area> areas, CancellationToken cancellationToken)
    {
        if (areas.Count == 0)
        {
            return;
        }

        await database.LockAsync(DataScope.Floods, cancellationToken);
        foreach (var settings in country.Hazards)
        {
            await database.LockAsync(DataScope.Forecast(country.Code, settings.Hazard), cancellationToken);
        }

        var flooded = await database.CurrentFloodsAsync(cancellationToken);
        var inEvents = await database
            .Events.Where(item => item.Country == country.Code && !item.IsClosed)
            .SelectMany(item => item.Areas)
            .Where(area => !area.IsClosed)
            .Select(area => area.PlaceCode)
            .ToHashSetAsync(cancellationToken);
        var busy = areas
            .Where(area => flooded.ContainsKey(area.Id) || inEvents.Contains(area.PlaceCode))
            .Select(area => area.PlaceCode.ToString())
            .ToList();
        if (busy.Count > 0)
        {
            throw RefusalException.Forbidden(
                $"These areas have an open event or a flood state and cannot be removed: {Wording.List(busy)}"
            );
        }
    }
}
