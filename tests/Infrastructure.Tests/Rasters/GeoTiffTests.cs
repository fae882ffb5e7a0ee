using CsCheck;
using FloodPlatform.Infrastructure.Rasters;

namespace FloodPlatform.Infrastructure.Tests.Rasters;

public class GeoTiffTests
{
    private const string Degrees = "-a_srs EPSG:4326 -a_ullr 33.1013 -9.4027 34.3091 -10.2111 ";
    private const string Mercator = "-a_srs EPSG:3857 -a_ullr 3684001.3 -1051007.1 3819004.9 -1142003.7 ";

    [TestCase(Degrees + "-ot Byte", 255)]
    [TestCase(Degrees + "-ot Byte -co NBITS=1 -co COMPRESS=PACKBITS", 0)]
    [TestCase(Degrees + "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG", 9999)]
    [TestCase(Degrees + "-ot UInt32 -co COMPRESS=DEFLATE -co BLOCKYSIZE=203 -mo AREA_OR_POINT=Point", 9999)]
    [TestCase(Degrees + "-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=64 -co BLOCKYSIZE=32", float.NaN)]
    [TestCase(Degrees + "-ot Float32 -co COMPRESS=LZW -co BIGTIFF=YES", float.MaxValue)]
    [TestCase(Degrees + "-ot Float32 -co TILED=YES -co BLOCKXSIZE=64 -co BLOCKYSIZE=64 -co SPARSE_OK=YES", -9999)]
    [TestCase(Degrees + "-ot UInt16 -b 1 -b 1 -co INTERLEAVE=PIXEL", 7777)]
    [TestCase(Mercator + "-ot Float64 -co COMPRESS=DEFLATE -co BIGTIFF=YES -co TILED=YES", 1e20f)]
    [TestCase(Mercator + "-ot Int32 -b 1 -b 1 -co INTERLEAVE=BAND -co COMPRESS=LZW", -1)]
    [TestCase(Mercator + "-ot Float32 -of COG -co BLOCKSIZE=128", float.NaN)]
    public void Tiles_equal_GDAL_s(string options, float noData)
    {
        using var gdal = new Gdal();
        var raster = gdal.Write(options, noData);

        Assert.That(Check(File.ReadAllBytes(raster)), Is.Null);
        Assert.That(gdal.Compare(raster, Gdal.TileAt(33.3, -10, 7)), Is.Positive);
        Assert.That(gdal.Compare(raster, Gdal.TileAt(33.6, -9.9, 10)), Is.Positive);
    }

    [TestCase("-a_srs EPSG:32736 -a_ullr 500000 8900000 600000 8800000", "another projection")]
    [TestCase(Degrees + "-co COMPRESS=ZSTD", "LZW")]
    [TestCase(Degrees + "-co BIGTIFF=YES -co ENDIANNESS=BIG", "little-endian")]
    public void A_sound_file_that_cannot_be_drawn_says_why(string options, string cause)
    {
        using var gdal = new Gdal();

        Assert.That(Check(File.ReadAllBytes(gdal.Write(options, 0))), Does.Contain("no tiles").And.Contain(cause));
    }

    [Test]
    public void A_TIFF_without_a_place_and_a_cut_file_are_refused()
    {
        using var gdal = new Gdal();
        var (plain, whole) = (
            File.ReadAllBytes(gdal.Write("-co PROFILE=BASELINE", 0)),
            File.ReadAllBytes(gdal.Write(Degrees + "-co COMPRESS=LZW", 0))
        );

        Assert.That(() => Check(plain), Throws.InstanceOf<RefusalException>().With.Message.Contain("not a GeoTIFF"));
        Assert.That(() => Check(whole[..^500]), Throws.InstanceOf<RefusalException>().With.Message.Contain("cut short"));
    }

    [Test]
    public void A_damaged_file_is_refused_or_can_be_drawn()
    {
        using var gdal = new Gdal();
        var whole = File.ReadAllBytes(gdal.Write(Degrees + "-ot Byte -co COMPRESS=DEFLATE", 0));

        var refused = Gen.Select(Gen.Int[0, 600], Gen.Byte)
            .Array[1, 4]
            .Cases(300)
            .Count(changes =>
            {
                var bytes = whole.ToArray();
                Array.ForEach(changes, change => bytes[change.Item1] = change.Item2);
                try
                {
                    return Check(bytes) is null
                        && new GeoTiffReader().Draw(new MemoryStream(bytes), Gdal.TileAt(33.6, -9.9, 8), default).Length == 0;
                }
                catch (RefusalException)
                {
                    return true;
                }
            });

        Assert.That(refused, Is.InRange(1, 299));
    }

    [Test]
    public void A_large_raster_is_never_held_whole()
    {
        using var gdal = new Gdal();
        using var file = File.OpenRead(gdal.Write(Degrees + "-ot Float32 -outsize 6000 6000 -co COMPRESS=LZW -co BLOCKYSIZE=6000", 0));
        var before = GC.GetAllocatedBytesForCurrentThread();

        new GeoTiffReader().Draw(file, Gdal.TileAt(33.6, -9.9, 7), default);

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(6000 * 6000 * 4 / 10));
    }

    private static string? Check(byte[] bytes) => new GeoTiffReader().Check(new MemoryStream(bytes), default);
}

[TestFixtureSource(typeof(Samples), nameof(Samples.Folder))]
public class SampleRasterTests(string samples)
{
    [TestCase("flood_extent_7-hour_MWI.tif")]
    [TestCase("flood_extent_0-day_KEN.tif")]
    public void Tiles_equal_GDAL_s(string name)
    {
        using var gdal = new Gdal();
        var raster = Path.Combine(samples, "ibf", "rasters", name);
        var corners = System.Text.Json.Nodes.JsonNode.Parse(Needs.Run("gdalinfo", "-json", raster))!["wgs84Extent"]!["coordinates"]![0]!;
        double Between(int axis, double share) =>
            (double)corners[0]![axis]! + (share * ((double)corners[2]![axis]! - (double)corners[0]![axis]!));

        var tiles =
            from zoom in new[] { 5, 8, 11 }
            from share in new[] { 0.1, 0.5, 0.8 }
            select Gdal.TileAt(Between(0, share), Between(1, share), zoom);

        Assert.That(tiles.Distinct().Sum(tile => gdal.Compare(raster, tile)), Is.Positive);
    }
}
