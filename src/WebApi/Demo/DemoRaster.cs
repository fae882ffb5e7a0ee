namespace FloodPlatform.WebApi.Demo;

internal static class DemoRaster
{
    private const int Columns = 540;
    private const int Rows = 360;

    /// <param name="spread">How far the water reaches either side of the river, at a share of its course.</param>
    public static Upload Extent(Func<double, double> spread)
    {
        var pixels = new byte[Columns * Rows];
        for (var u = 0d; u < 1; u += 0.0008)
        {
            var reach = spread(u) * (1 + (0.25 * Math.Sin(u * 90)));
            for (var offset = -reach; offset < reach; offset += 0.001)
            {
                var position = DemoLand.Position((u, DemoLand.River(u) + offset));
                pixels[
                    ((int)((1 - ((position[1] - DemoLand.South) / DemoLand.Height)) * Rows) * Columns)
                        + (int)((position[0] - DemoLand.West) / DemoLand.Width * Columns)
                ] = 1;
            }
        }

        var bytes = GeoTiff(pixels, Columns, DemoLand.West, DemoLand.South + DemoLand.Height, DemoLand.Width / Columns);
        return new Upload("demo", () => new MemoryStream(bytes));
    }

    /// <summary>The plainest GeoTIFF there is: one uncompressed strip of bytes, in WGS84.</summary>
    public static byte[] GeoTiff(byte[] pixels, int width, double west, double north, double degreesPerPixel)
    {
        const short Short = 3,
            Long = 4,
            Double = 12;
        const int ScaleAt = 8,
            TiePointAt = 32,
            KeysAt = 80,
            PixelsAt = 112;
        var height = pixels.Length / width;
        (ushort Tag, short Type, int Count, int Value)[] directory =
        [
            (256, Long, 1, width),
            (257, Long, 1, height),
            (258, Short, 1, 8),
            (259, Short, 1, 1),
            (262, Short, 1, 1),
            (273, Long, 1, PixelsAt),
            (278, Long, 1, height),
            (279, Long, 1, pixels.Length),
            (33550, Double, 3, ScaleAt),
            (33922, Double, 6, TiePointAt),
            (34735, Short, 16, KeysAt),
        ];

        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write("II*\0"u8);
        writer.Write(PixelsAt + pixels.Length);
        Array.ForEach([degreesPerPixel, degreesPerPixel, 0, 0, 0, 0, west, north, 0], writer.Write);
        Array.ForEach<short>([1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326], writer.Write);
        writer.Write(pixels);
        writer.Write((short)directory.Length);
        foreach (var entry in directory)
        {
            writer.Write(entry.Tag);
            writer.Write(entry.Type);
            writer.Write(entry.Count);
            writer.Write(entry.Value);
        }

        writer.Write(0);
        return stream.ToArray();
    }
}
