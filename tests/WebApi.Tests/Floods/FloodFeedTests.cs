using System.Xml.Linq;
using static FloodPlatform.WebApi.Tests.Support.World;

namespace FloodPlatform.WebApi.Tests.Floods;

public class FloodFeedTests(DatabaseKind kind) : ServerFixture(kind)
{
    private static readonly XNamespace Cap = "urn:oasis:names:tc:emergency:cap:1.2";

    [SetUp]
    public void ResetClock() => Clock.Time = new DateTimeOffset(2031, 3, 9, 6, 0, 0, 900, TimeSpan.Zero);

    [Test]
    public async Task An_alert_names_its_region_s_agency_and_zone_and_its_expiry_follows_the_clock()
    {
        var region = await Admin.NewRegion(
            issuer: new
            {
                sender = "desk.example",
                senderName = "HARBOUR DESK",
                web = "https://desk.example/",
            }
        );
        await Admin.SetState(region.Ids[0], 3);

        var alert = (await Alerts(region)).Single();
        Clock.Time = Clock.Time.AddMinutes(1);

        Assert.That(
            new[] { "identifier", "sender", "severity", "expires", "description", "polygon" }.Select(name => Text(alert, name)),
            Is.EqualTo([
                $"West_End.Block_{region.Ids[0]}.2031-03-09T14:00:00+08:00",
                "desk.example",
                "Moderate",
                "2031-03-09T20:00:00+08:00",
                $"AT 14:00 WITA THE HARBOUR DESK OBSERVED FLOODING OF BETWEEN 71 and 150 CENTIMETERS IN West End, Block {region.Ids[0]}.",
                "-6,106 -6,106.01 -5.99,106.01 -5.99,106 -6,106 ",
            ])
        );
        Assert.That(Text((await Alerts(region)).Single(), "expires"), Is.EqualTo("2031-03-09T20:01:00+08:00"));
    }

    [Test]
    public async Task Odd_names_stay_text_holes_are_dropped_and_namesakes_get_their_own_identifiers()
    {
        var region = await Admin.NewRegion(2);
        var holed = new { type = "Polygon", coordinates = new[] { Ring(0.00001, 0, 1), Ring(0.25, 0.25, 0.5) } };
        var areas = region.Ids.Select(id =>
            Feature(
                new
                {
                    area_id = id,
                    area_name = "<b>A & B, \u0001</b>",
                    parent_name = "Ward",
                },
                holed
            )
        );
        (await Admin.Upload($"/v1/regions/{region.Code}/areas", Collection(areas))).Expect(200);
        var identifiers = new HashSet<string>();

        foreach (var state in new[] { 1, 2, 2 })
        {
            await Admin.SetState(region.Ids[0], state);
            await Admin.SetState(region.Ids[1], state);
            identifiers.UnionWith((await Alerts(region)).Select(alert => Text(alert, "identifier")));
        }

        var first = (await Alerts(region))[0];
        Assert.That(identifiers, Has.Count.EqualTo(6).And.None.Match(@"[\s,<&]"));
        Assert.That(Text(first, "areaDesc"), Is.EqualTo("<b>A & B, \uFFFD</b>, Ward"));
        Assert.That(Text(first, "polygon"), Does.StartWith("0,0.00001 0,1.00001 "));
        Assert.That(Text(first, "sender"), Is.EqualTo("floodplatform.invalid"));
    }

    private static string Text(XElement alert, string name) => alert.Descendants(Cap + name).Single().Value;

    private async Task<List<XElement>> Alerts(TestRegion region) =>
        [
            .. XDocument
                .Parse((await Anybody.Send("GET", $"/floods?admin={region.Code}&format=xml&geoformat=cap")).Expect(200).Text)
                .Descendants(Cap + "alert"),
        ];
}
