using CsCheck;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;

namespace FloodPlatform.WebApi.Tests.Alerts;

public class IssuedAlertProperties
{
    private const int Areas = 12;

    private static readonly Gen<string> Names = Gen.OneOf(
            "<b>",
            "]]>",
            "&amp;",
            "a,b",
            " ",
            "\u0001",
            "\uFFFE",
            "🌊",
            "Río",
            "\n",
            "'\"",
            new string('w', 45)
        )
        .Array[1, 5]
        .Select(parts => "x" + string.Concat(parts));

    /// <summary>Stars from a few metres to a few degrees wide, with up to 900 corners.</summary>
    private static readonly Gen<Polygon> Outlines = Gen.Select(
        Gen.Double[-170, 170],
        Gen.Double[-80, 80],
        Gen.Double[-5, 0.5],
        Gen.Double[0.2, 1].Array[5, 900],
        (x, y, scale, reach) =>
        {
            var corners = reach
                .Select((share, index) => (Length: share * Math.Pow(10, scale), Angle: Math.Tau * index / reach.Length))
                .Select(spoke => new Coordinate(
                    Math.Round(x + (spoke.Length * Math.Cos(spoke.Angle)), 10),
                    Math.Round(y + (spoke.Length * Math.Sin(spoke.Angle)), 10)
                ))
                .ToList();
            return new Polygon(new LinearRing([.. corners, corners[0]]));
        }
    );

    [TestCase(1UL)]
    [TestCase(2UL)]
    public async Task Whatever_the_names_and_shapes_messages_obey_the_rules_and_a_reader_of_the_feed_ends_with_the_same_alerts(ulong seed)
    {
        var clock = new TestClock();
        await using var database = TestDatabase.Create();
        await using var mirrorDatabase = TestDatabase.Create();
        await using var origin = await TestServer.StartAsync(database, clock);
        await using var mirror = await TestServer.StartAsync(mirrorDatabase, clock);
        var (admin, areas) = (origin.Admin, Gen.Select(Names, Outlines).Cases(Areas, seed).ToList());
        var pipeline = new Pipeline(admin, await admin.NewCountry(new { publishAlerts = true }));
        await admin.Post(
            $"/api/admin-areas/geojson/{pipeline.Country}/2",
            World.Collection(
                areas.Select(
                    (area, index) =>
                        World.AdminArea(
                            2,
                            Code(index),
                            "P",
                            new
                            {
                                type = "Polygon",
                                coordinates = new[] { area.Item2.Coordinates.Select(corner => new[] { corner.X, corner.Y }) },
                            },
                            area.Item1
                        )
                )
            )
        );
        await mirror.Admin.Put(
            "/v1/sources/us",
            new
            {
                kind = "cap-feed",
                url = $"{admin.Root}v1/alerts/feed.{(seed == 1 ? "atom" : "rss")}",
                enabled = false,
            }
        );

        foreach (
            var (step, (area, state, minutes)) in Gen.Select(Gen.Int[0, Areas - 1], Gen.Int[0, 4], Gen.Int[0, 4]).Cases(45, seed).Index()
        )
        {
            pipeline.Date = clock.Time = clock.Time.AddMinutes(minutes);
            var id = await admin.AreaId(pipeline.Country, Code(area));
            await (
                step % 3 == 0 ? Forecast(area, state)
                : state == 0 ? admin.ClearState(id)
                : admin.SetState(id, state)
            );
            if (step % 11 == 0)
            {
                Assert.That((await mirror.Admin.Send("POST", "/v1/sources/us/poll")).Json["lastError"], Is.Null);
                Assert.That(await Standing(mirror.Admin), Is.EquivalentTo(await Standing(admin)));
            }
        }

        var messages = await IssuedCap.InFeedAsync(admin.Anonymous);
        Assert.That(messages.Select(cap => cap["msgType"]).Distinct(), Is.EquivalentTo(["Alert", "Update", "Cancel"]));
        foreach (var cap in messages)
        {
            cap.ShouldObeyTheRules(messages);
            var named = areas.Where((_, index) => cap.All("value").Contains(Code(index))).Select(area => area.Item2).ToList();
            Assert.That(named, Is.Not.Empty.And.All.Matches<Polygon>(cap.Outline.Covers), new WKTWriter().Write(cap.Outline));
        }

        await ShouldParseWithFeedparser(admin, database.Folder, messages.Count);

        async Task Forecast(int area, int state)
        {
            await pipeline.SendA(
                state == 0 ? null : areas[area % 2].Item1,
                "2-day",
                state / 4d,
                (Code(area), state),
                (Code((area + 1) % Areas), state)
            );
            await pipeline.Finish();
        }
    }

    private static string Code(int index) => FormattableString.Invariant($"Q{index}");

    private static async Task<string[]> Standing(Api api) => (await api.Anonymous.Get("/v1/alerts"))["items"].Column("identifier");

    /// <summary>Only beside the samples, which is where the outside checks are asked for.</summary>
    private static async Task ShouldParseWithFeedparser(Api api, string folder, int entries)
    {
        foreach (var name in Samples.Folder.SelectMany(_ => (string[])["feed.atom", "feed.rss"]))
        {
            await File.WriteAllBytesAsync(Path.Combine(folder, name), (await api.Send("GET", $"/v1/alerts/{name}")).Bytes);
            var verdict = Needs.Run(
                "/usr/bin/python3",
                "-c",
                "import feedparser, sys; f = feedparser.parse(sys.argv[1]); print(bool(f.bozo), sum(e.link.endswith('.xml') for e in f.entries))",
                Path.Combine(folder, name)
            );
            Assert.That(verdict.Trim(), Is.EqualTo(FormattableString.Invariant($"False {entries}")));
        }
    }
}
