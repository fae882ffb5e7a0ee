using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.Application.Rasters;

[Allow(Role.Pipeline)]
public sealed record UploadMapImage(CountryCode Country, Hazard Hazard, EventName EventName, Upload File) : ICommand<Unit>, IInForecast;

internal sealed class UploadMapImageHandler(IDatabase database, ForecastDesk desk, IFileStore files) : IRequestHandler<UploadMapImage, Unit>
{
    private static readonly byte[] PngSignature = [0x89, .. "PNG\r\n\x1A\n"u8];

    public async Task<Unit> Handle(UploadMapImage request, CancellationToken cancellationToken)
    {
        await using (var stream = request.File.Open())
        {
            var start = new byte[PngSignature.Length];
            await stream.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, cancellationToken);
            if (!start.SequenceEqual(PngSignature))
            {
                throw RefusalException.Invalid("image", "The image must be a PNG");
            }
        }

        await desk.LockAsync(request, cancellationToken);
        if (await database.MapImageAsync(request.Country, request.Hazard, request.EventName, cancellationToken) is { } old)
        {
            database.MapImages.Remove(old);
            await files.DeleteAsync(old.File, cancellationToken);
        }

        database.MapImages.Add(
            new MapImage(request.Country, request.Hazard, request.EventName, await files.SaveAsync(request.File, cancellationToken))
        );
        return Unit.Value;
    }
}
