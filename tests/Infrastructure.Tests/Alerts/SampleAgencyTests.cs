using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Alerts;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.Infrastructure.Weather;

namespace FloodPlatform.Infrastructure.Tests.Alerts;

/// <summary>Real agencies' files give the facts that are recorded beside them.</summary>
[TestFixtureSource(typeof(Samples), nameof(Samples.Folder))]
[SetCulture("id-ID")]
public class SampleAgencyTests(string samples)
{
    /// <summary>Status, type and references; then per info its language, event, severity, kind of shape, geocodes and expiry.</summary>
    private static readonly Dictionary<string, string> Facts = new()
    {
        ["cap/uk-ea-severe-flood-alert.xml"] =
            @"^Actual Alert 0 \[\S+ 053/055 Issue Severe Flood Warning EA Severe area \d+ 2020-02-26T23:01:14\]$",
        ["cap/uk-ea-severe-flood-cancel.xml"] = @"^Actual Cancel 1 \[.* Severe ",
        ["cap/us-nws-flash-flood-watch-1.1.xml"] =
            @"^Actual Alert 0 \[en-US Flash Flood Watch Severe nowhere [1-9]\d* 2010-08-30T18:00:00\]$",
        ["cap/us-nws-flood-warning-invalid-1.1.xml"] = @" Flood Warning Unknown area \d+ 2011-08-12T03:15:00\]$",
        ["cap/us-nws-wind-empty-polygon-1.1.xml"] = @" Wind Advisory Minor nowhere 50 2014-05-12T01:00:00\]$",
        ["cap/us-ipaws-cancel-no-info.xml"] = "^Actual Cancel 1 $",
        ["cap/us-ntwc-tsunami-circle.xml"] = @" Tsunami Information Minor area \d+ 2022-08-01T01:40:48\]$",
        ["cap/us-usgs-signed-zero-circle-1.1.xml"] = @" Earthquake Unknown point \d+ 2011-09-13T17:15:38\]$",
        ["cap/ca-eccc-update-allclear.xml"] = @"^Actual Update 2 \[en-CA thunderstorm Minor area \d+ 2012-05-03T00:20:00\]\[fr-CA ",
        ["cap/ca-eccc-signed-nine-references.xml"] = @"^Actual Update 9 \[\S+ snowfall Moderate area \d+ 2013-01-25T13:26:00\]\[[^[]*$",
        ["cap/ph-pagasa-status-test.xml"] = @"^Test .* Tropical Cyclone Alert Minor area \d+ 2014-11-03T19:57:28\]$",
        ["cap/il-ims-flood-empty-polygons.xml"] = @"\[en-GB FLOOD Severe nowhere 3 2025-03-07T12:00:00\]\[he-IL ",
        ["cap/fr-meteoalarm-nuts3.xml"] = @"\[fr-FR .* Moderate nowhere 4 2022-08-11T14:00:00\]\[en-GB ",
        ["cap/br-inmet-trailing-space.xml"] = @" Ventos Costeiros Moderate area \d+ 2022-08-14T13:00:00\]$",
        ["cap/sc-composer-signed.xml"] = @" Strong Winds Moderate area \d+ 2024-05-19T19:30:00\]$",
        ["cap/tw-wra-reservoir-bom.xml"] = @"\[zh-tw 水庫洩洪 Moderate nowhere 1 2014-05-14T13:10:00\]$",
        ["cap/au-bom-unknown-severity.xml"] = @" Thunderstorm Unknown nowhere 7 2019-01-16T06:15:52\]$",
        ["dwd/cap-starkregen-exclude-polygon.xml"] =
            @"^Actual Update 1 \[de-DE STARKREGEN Moderate area 45 2023-06-23T12:00:00\](\[[^[]*){7}$",
        ["dwd/cap-starkregen-small.xml"] = @"^Actual Update \d \[de-DE STARKREGEN Moderate area 3 2023-06-23T13:00:00\](\[[^[]*){7}$",
        ["bmkg/cap-jawa-barat-id.xml"] = @"\[id Hujan Lebat dan Petir Moderate area 0 2026-10-23T16:50:00\]$",
        ["bmkg/cap-gorontalo-id.xml"] = @"\[id Hujan Lebat dan Petir Moderate area 0 2026-09-24T09:27:00\]$",
        ["bmkg/cap-gorontalo-en.xml"] = @"\[en Thunderstorm Moderate area 0 2026-09-24T09:27:00\]$",
    };

    [TestCaseSource(nameof(Facts))]
    public void An_alert_gives_its_facts_and_its_languages_are_one_warning(KeyValuePair<string, string> facts)
    {
        var message = Message(facts.Key);

        Assert.That(Describe(message), Does.Match(facts.Value));
        Assert.That(
            Warning.Group(message.Warnings()),
            Has.Count.EqualTo(message.Type == CapMessageType.Cancel || facts.Key.Contains("allclear", StringComparison.Ordinal) ? 0 : 1)
        );
    }

    [Test]
    public void Every_alert_is_covered() =>
        Assert.That(
            from folder in new[] { "cap", "dwd", "bmkg" }
            from file in Directory.GetFiles(Path.Combine(samples, folder), "*.xml")
            where !file.Contains("rss", StringComparison.Ordinal)
            select $"{folder}/{Path.GetFileName(file)}",
            Is.EquivalentTo(Facts.Keys)
        );

    [TestCase("cap/uk-ea-severe-flood-alert.xml", 29)]
    [TestCase("cap/us-nws-flood-warning-invalid-1.1.xml", 9)]
    [TestCase("cap/ph-pagasa-status-test.xml", 7)]
    [TestCase("cap/br-inmet-trailing-space.xml", 4, Description = "Six of its ten points repeat the one before")]
    [TestCase("cap/sc-composer-signed.xml", 14)]
    [TestCase("dwd/cap-starkregen-small.xml", 72)]
    public void A_single_polygon_keeps_its_points(string file, int points) =>
        Assert.That(
            Message(file).Infos[0].Shape!.ToGeometry().Coordinates.Distinct().Count(),
            Is.InRange(points - 2, points - 1),
            "less its closing point, which DWD repeats"
        );

    [TestCase("dwd/cap-starkregen-exclude-polygon.xml", 51.53, 9.93, 51.45, 9.81)]
    [TestCase("bmkg/cap-jawa-barat-id.xml", -6.8742, 107.5854, -6.35, 106.95)]
    [TestCase("bmkg/cap-gorontalo-id.xml", 0.7, 122.15, 0.54, 123.06)]
    [TestCase("cap/us-ntwc-tsunami-circle.xml", 53.409, -165.164, 53.411, -165.164)]
    public void An_alert_covers_one_point_and_not_another(string file, double lat, double lon, double otherLat, double otherLon)
    {
        var info = Message(file).Infos[0];
        var shape = info.Shape!.ToGeometry();

        Assert.That(
            (
                shape.Intersects(Shape.Point(lon, lat).ToGeometry()),
                shape.Intersects(Shape.Point(otherLon, otherLat).ToGeometry()),
                info.UnplacedCodes.Count
            ),
            Is.EqualTo((true, false, 0))
        );
    }

    [Test]
    public void Related_messages_find_each_other()
    {
        var (alert, cancel) = (Message("cap/uk-ea-severe-flood-alert.xml"), Message("cap/uk-ea-severe-flood-cancel.xml"));
        var (indonesian, english) = (Message("bmkg/cap-gorontalo-id.xml"), Message("bmkg/cap-gorontalo-en.xml"));

        Assert.That((cancel.Ends().Single().Key(), (cancel.Id.Sent - alert.Id.Sent).TotalSeconds), Is.EqualTo((alert.Id.Key(), 73)));
        Assert.That(english.Id, Is.EqualTo(indonesian.Id));
        Assert.That(Warning.Group([.. indonesian.Infos, .. english.Infos]), Has.Count.EqualTo(1));
        Assert.That(Message("cap/us-ipaws-cancel-no-info.xml").Id.Sent.ToIso(), Does.StartWith("2016-02-25T20:47:09"));
        Assert.That(Message("cap/il-ims-flood-empty-polygons.xml").Infos[0].Onset?.ToIso(), Does.StartWith("2025-03-06T20:00"));
        Assert.That(Message("bmkg/cap-jawa-barat-id.xml").Infos[0].Effective?.ToIso(), Does.StartWith("2026-10-23T14:25"));
    }

    [TestCase("cap/us-nws-index.atom", 2, 0, "WindAdvisory")]
    [TestCase("cap/au-bom-index.rss", 1, 0, "au-bom-en")]
    [TestCase("bmkg/nowcast-rss-id.xml", 3, 1, "CJB20261023004_alert.xml")]
    public void An_index_gives_its_entries(string file, int count, int index, string link)
    {
        var entries = FeedIndex.Read(Bytes(file));

        Assert.That(entries.Select(entry => entry.Published), Has.Exactly(count).Items.And.None.Null);
        Assert.That(entries[index].Link, Does.Contain(link));
    }

    [Test]
    public void The_snapshot_has_three_alerts()
    {
        using var zip = new BoundedZip(new MemoryStream(Bytes("dwd/cap-snapshot-communeunion-mul.zip")), 1 << 24, 1 << 24);

        Assert.That(
            zip.Entries.Select(entry => Describe(new CapReader().Read(BoundedZip.Read(entry)).Documents[0].Message)),
            Has.Exactly(3).Items.And.One.Match(@"^Actual Alert 0 \[de-DE WINDBÖEN Minor area 168 2023-06-23T14:00:00\]")
        );
    }

    [TestCase("wfs-landkreise-empty.json")]
    [TestCase(
        "wfs-landkreise-nordfriesland-no-geometry.json",
        "901054002 WINDBÖEN Minor nowhere 1 2026-10-13T12:00:00",
        "901054002 STURMBÖEN Moderate nowhere 1 2026-10-13T22:00:00"
    )]
    [TestCase("wfs-gemeinden-bonn-2019.json", "805314000 GEWITTER Minor area 1 2019-08-12T17:00:00")]
    [TestCase(
        "wfs-gemeinden-two-events-2023.json",
        "807133073 STARKES GEWITTER Moderate area 1 2023-09-21T17:30:00",
        "807133073 WINDBÖEN Minor area 1 2023-09-21T18:00:00"
    )]
    public void A_map_layer_gives_its_warnings(string file, params string[] warnings) =>
        Assert.That(
            DwdLayer.Read(Bytes($"dwd/{file}")).Select(feature => $"{feature.Cell} {Describe(feature.ToMessage(default)!.Infos[0])}"),
            Is.EqualTo(warnings)
        );

    [Test]
    public void The_boundary_layer_has_every_district()
    {
        var districts = DwdLayer.Read(Bytes("dwd/wfs-warngebiete-kreise.json"));

        Assert.That(
            districts.DistinctBy(district => district.Cell).CountBy(district => district.Cell![0]).ToDictionary(),
            Is.EqualTo(new Dictionary<char, int> { ['1'] = 310, ['9'] = 92 })
        );
        Assert.That(
            districts.Count(district => Shape.PolygonsOf(district.Shape!.ToGeometry()).Any(polygon => polygon.NumInteriorRings > 0)),
            Is.EqualTo(24)
        );
    }

    [TestCase("32.01.02.2003-bogor", "Ciangsana", "+07:00", 22, "2024-12-14T00", 107.3)]
    [TestCase("53.71.02.1002-kupang", "Maulafa", "+08:00", 22, "2025-01-01T00", 29.3)]
    [TestCase("35.07.26.2003-malang", "Pujonkidul", "+07:00", 20, "2025-12-09T06", 5.4)]
    [TestCase("32.73.01.1001-bandung", "Sukarasa", "+07:00", 20, "2026-09-24T07", 4.4)]
    public void A_forecast_gives_its_steps(string file, string village, string offset, int steps, string first, double rain)
    {
        var (place, all) = BmkgForecast.Read(Bytes($"bmkg/forecast-{file}.json"));

        Assert.That(
            (
                place!.Village,
                place.UtcOffset,
                all.Count,
                all[0].Time.ToIso()[..13],
                Math.Round(all.Sum(step => step.Precipitation!.Value), 1)
            ),
            Is.EqualTo((village, offset, steps, first, rain))
        );
    }

    [Test]
    public void The_body_of_a_404_is_no_forecast() =>
        Assert.That(() => BmkgForecast.Read(Bytes("bmkg/forecast-404.json")), Throws.InstanceOf<SourceException>());

    private static string Describe(CapMessage message) =>
        $"{message.Status} {message.Type} {message.References.Count} {string.Concat(message.Infos.Select(info => $"[{info.Language} {Describe(info)}]"))}";

    private static string Describe(CapInfo info) =>
        $"{info.Event} {info.Severity} {(info.Shape is null ? "nowhere" : info.Shape.ToGeometry().Area > 0 ? "area" : "point")} {info.Geocodes.Count} {info.Expires?.ToIso()[..19]}";

    private byte[] Bytes(string file) => File.ReadAllBytes(Path.Combine(samples, file));

    private CapMessage Message(string file) => new CapReader().Read(Bytes(file)).Documents.Single().Message;
}
