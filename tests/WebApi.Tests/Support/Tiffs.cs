using FloodPlatform.WebApi.Demo;

namespace FloodPlatform.WebApi.Tests.Support;

public static class Tiffs
{
    /// <summary>A GeoTIFF of one value, from 10,10 to 13,13. At its usual size it spans several stored chunks.</summary>
    public static byte[] Filled(byte value, int size = 600) =>
        DemoRaster.GeoTiff([.. Enumerable.Repeat(value, size * size)], size, 10, 13, 3d / size);
}
