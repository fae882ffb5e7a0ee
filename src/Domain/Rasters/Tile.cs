namespace FloodPlatform.Domain.Rasters;

/// <summary>A square of the web-mercator grid, counted from the north-west.</summary>
public readonly record struct Tile
{
    public const int Pixels = 256;
    public const int DeepestZoom = 24;

    public Tile(int zoom, int x, int y) =>
        (Zoom, X, Y) =
            zoom is >= 0 and <= DeepestZoom && (uint)x < 1u << zoom && (uint)y < 1u << zoom
                ? (zoom, x, y)
                : throw RefusalException.Invalid("z", "z must be from 0 to 24, and x and y from 0 to below 2 to the power of z");

    public int Zoom { get; }

    public int X { get; }

    public int Y { get; }

    /// <summary>The centre of a column of pixels, from -1 at the world's west edge to 1 at its east.</summary>
    public double East(int column) => (2 * (X + ((column + 0.5) / Pixels)) / (1 << Zoom)) - 1;

    /// <summary>The centre of a row of pixels, from -1 at the world's south edge to 1 at its north.</summary>
    public double North(int row) => 1 - (2 * (Y + ((row + 0.5) / Pixels)) / (1 << Zoom));
}
