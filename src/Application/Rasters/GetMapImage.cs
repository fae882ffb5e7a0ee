using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Rasters;

/// <summary>Public, since a mail program that shows it has no token.</summary>
[Public]
public sealed record GetMapImage(CountryCode Country, Hazard Hazard, EventName EventName) : IQuery<Stream>;

internal sealed class GetMapImageHandler(IDatabase database, IFileStore files) : IRequestHandler<GetMapImage, Stream>
{
    public async Task<Stream> Handle(GetMapImage request, CancellationToken cancellationToken) =>
        files.Open(
            (await database.MapImageAsync(request.Country, request.Hazard, request.EventName, cancellationToken))?.File
                ?? throw RefusalException.NotFound("That event has no image")
        );
}
