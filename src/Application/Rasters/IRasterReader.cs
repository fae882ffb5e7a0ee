using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.Application.Rasters;

/// <summary>Reads GeoTIFFs a block at a time, never whole.</summary>
public interface IRasterReader
{
    /// <summary>Refuses what is not a sound GeoTIFF. Of a sound one, says why it can have no tiles, or null if it can.</summary>
    string? Check(Stream file, CancellationToken cancellationToken);

    /// <summary>A PNG that is transparent where the raster is dry, has no data or does not reach.</summary>
    byte[] Draw(Stream file, Tile tile, CancellationToken cancellationToken);
}
