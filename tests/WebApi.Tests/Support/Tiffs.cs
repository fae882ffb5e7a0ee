namespace FloodPlatform.WebApi.Tests.Support;

public static class Tiffs
{
    /// <summary>An uncompressed WGS84 GeoTIFF of one value, from 10,10 to 13,13. It spans several stored chunks.</summary>
    public static byte[] Filled(byte value, int size = 600)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write("II*\0"u8);
        writer.Write(112 + (size * size));
        Array.ForEach([3d / size, 3d / size, 0, 0, 0, 0, 10, 13, 0], writer.Write);
        Array.ForEach<short>([1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326], writer.Write);
        writer.Write(Enumerable.Repeat(value, size * size).ToArray());
        (ushort Tag, short Type, int Count, int Value)[] entries =
        [
            (256, 4, 1, size), (257, 4, 1, size), (258, 3, 1, 8), (259, 3, 1, 1), (262, 3, 1, 1), (273, 4, 1, 112), (278, 4, 1, size), (279, 4, 1, size * size),
            (33550, 12, 3, 8), (33922, 12, 6, 32), (34735, 3, 16, 80),
        ];
        writer.Write((short)entries.Length);
        foreach (var entry in entries)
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
