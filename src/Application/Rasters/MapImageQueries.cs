using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.Application.Rasters;

internal static class MapImageQueries
{
    public static async Task<MapImage?> MapImageAsync(
        this IDatabase database,
        CountryCode country,
        Hazard hazard,
        EventName name,
        CancellationToken cancellationToken
    ) =>
        (
            await database
                .MapImages.Where(image => image.Country == country && image.Hazard == hazard && image.EventName == name)
                .ToListAsync(cancellationToken)
        ).Find(image => image.EventName == name);
}
