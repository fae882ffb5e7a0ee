namespace FloodPlatform.WebApi.Tests.Rasters;

public class TileTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task Tiles_follow_the_current_raster_and_are_private_until_published()
    {
        var river = new Pipeline(Admin, await Admin.NewCountry());
        var (over, beside) = (
            $"/v1/rasters/{river.Country}/floods/3-day/8/136/119.png",
            $"/v1/rasters/{river.Country}/floods/3-day/8/1/1.png"
        );
        (await Admin.Send("GET", over)).ExpectRefusal(404, "no raster");
        (await river.Raster("3-day", "not a raster"u8.ToArray())).ExpectRefusal(400, "GeoTIFF");

        await river.Raster("3-day", Tiffs.Filled(1));
        var (wet, outside) = (await Admin.Send("GET", over), await Admin.Send("GET", beside));
        (await Anybody.Send("GET", over)).Expect(401);
        await Admin.SetUpCountry(river.Country, new { publishAlerts = true });
        await river.Raster("3-day", Tiffs.Filled(0));

        Assert.That(wet.Expect(200).Headers["Content-Type"], Is.EqualTo("image/png"));
        Assert.That((await Anybody.Send("GET", over)).Expect(200).Bytes, Is.EqualTo(outside.Bytes).And.Not.EqualTo(wet.Bytes));
        (await Anybody.Send("GET", $"/v1/rasters/{river.Country}/floods/3-day/1/2/0.png")).Expect(400);
    }
}
