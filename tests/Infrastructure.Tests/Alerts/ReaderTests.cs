using System.Globalization;
using System.Text;
using CsCheck;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Alerts;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.Infrastructure.Weather;

namespace FloodPlatform.Infrastructure.Tests.Alerts;

/// <summary>In cultures where a dot is no decimal point, and a colon no time separator.</summary>
[TestFixture("de-DE")]
[TestFixture("id-ID")]
public class ReaderTests(string culture)
{
    private const string Hole =
        "<geocode><valueName>EXCLUDE_POLYGON</valueName><value>1.5,1.5 1.5,2.5 2.5,2.5 2.5,1.5 1.5,1.5 1.5,1.5 </value></geocode>";
    private const string Feed =
        "<rss><channel><item><link>a.xml</link><guid>1</guid><pubDate>Sun, 09 Mar 2031 21:20:00 WITA</pubDate></item></channel></rss>";
    private const string Layer =
        """{"type":"FeatureCollection","features":[{"id":"a","geometry":{"coordinates":[[[1,1],[2,1],[2,2.5],[1,1]]]},"properties":{"EVENT":"FROST","WARNCELLID":8,"SENT":"2031-03-09Z"}}]}""";
    private const string Flat =
        """{"utc_datetime": "2031-03-09 06:00:00", "local_datetime": "2031-03-09 13:00:00", "t": 28.5, "wd": "Barat", "vs_text": "10 km"}""";

    [SetUp]
    public void UseCulture() => CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);

    [TestCase("<polygon>-6.927,107.5 -6.927,107.6 -6.8,107.6 -6.927,107.5</polygon>", 107.59, -6.9, 107.51, -6.81)]
    [TestCase("<polygon>+1,+1, +1,+3,\n\t+3,+3, </polygon><polygon/>", 2.5, 1.5, 1.5, 2.5)]
    [TestCase("<polygon>0,0 2,2 0,2 2,0 0,0</polygon>", 1.9, 1, 1, 0.2)]
    [TestCase("<polygon>1,1 1,3 3,3 3,1 1,1</polygon>" + Hole, 1.2, 2, 2, 2)]
    [TestCase("<polygon>-17,179 -17,-179 -16,-179 -16,179 -17,179</polygon>", -179.5, -16.5, 0, -16.5)]
    [TestCase("<polygon>-17,179 -17,181 -16,181 -16,179 -17,179</polygon>", -179.5, -16.5, 178, -16.5)]
    [TestCase("<polygon>-10,-180 -10,180 10,180 10,-180 -10,-180</polygon>", 0, 0, 0, 11)]
    [TestCase("<polygon>no shape</polygon><circle>60,179.9 20.5</circle>", -179.8, 60, 179.9, 60.2)]
    [TestCase("<circle>38.82,-122.812 0.0</circle><circle>0,0 1</circle>", -122.812, 38.82, -122.813, 38.82)]
    public void An_area_covers_what_it_should_and_no_more(
        string area,
        double insideLon,
        double insideLat,
        double outsideLon,
        double outsideLat
    )
    {
        var shape = Read(Alert(area)).Infos.Single().Shape!.ToGeometry();

        Assert.That(shape.IsValid);
        Assert.That(Shape.PartsOf(shape).Any(Shape.Point(insideLon, insideLat).ToGeometry().Intersects));
        Assert.That(Shape.PartsOf(shape).Any(Shape.Point(outsideLon, outsideLat).ToGeometry().Intersects), Is.False);
    }

    [TestCase("utf-8", true)]
    [TestCase("utf-16", true)]
    [TestCase("windows-1252", false)]
    [TestCase("big5", false)]
    public void Any_declared_encoding_is_read(string name, bool withMark)
    {
        var (encoding, text) = (
            CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name),
            name == "big5" ? "洪水" : "Böen €"
        );

        byte[] bytes =
        [
            .. withMark ? encoding.GetPreamble() : "\n  "u8.ToArray(),
            .. encoding.GetBytes($"<?xml version='1.0' encoding='{name}'?>{Alert("", text)}"),
        ];

        Assert.That(new CapReader().Read(bytes).Documents.Single().Message.Infos.Single().Event, Is.EqualTo(text));
    }

    [Test]
    public void Odd_levels_are_unknown_and_an_old_one_is_translated()
    {
        var info = Read(Alert("")).Infos.Single();

        Assert.That(
            (info.Severity, info.Urgency, info.Certainty, info.Language, info.Expires?.ToIso()),
            Is.EqualTo((Severity.Unknown, Urgency.Unknown, Certainty.Likely, "en-US", "2031-03-09T12:00:00.500Z"))
        );
    }

    [TestCase("Sun, 09 Mar 2031 21:20:00 +0700", "2031-03-09T14:20:00.000Z")]
    [TestCase("Mon, 09 Mar 2031 07:00:00 WIB", "2031-03-09T00:00:00.000Z")]
    [TestCase("9 March 2031, 08:00 WITA", "2031-03-09T00:00:00.000Z")]
    [TestCase("09 Mar 2031 09:00:00 WIT", "2031-03-09T00:00:00.000Z")]
    [TestCase("Sun, 09 Mar 2031 09:00:00 GMT", "2031-03-09T09:00:00.000Z")]
    [TestCase("2031-03-09T09:00:00-00:00", "2031-03-09T09:00:00.000Z")]
    [TestCase("2031-03-09 09:00:00", "2031-03-09T09:00:00.000Z")]
    [TestCase("2031-03-09Z", "2031-03-09T00:00:00.000Z")]
    [TestCase("09 Mar 2031 09:00:00 XYZ", null)]
    [TestCase("09/03/2031", null)]
    public void Times_are_read_as_agencies_write_them(string text, string? expected) =>
        Assert.That(AgencyTime.Parse(text)?.ToIso(), Is.EqualTo(expected));

    [Test]
    public void The_flat_forecast_is_one_step_with_no_place()
    {
        var weather = BmkgForecast.Read(Encoding.UTF8.GetBytes(Flat));

        Assert.That(
            (weather.Place, weather.Steps.Single().Temperature, weather.Steps[0].Precipitation, weather.Steps[0].WindFrom),
            Is.EqualTo(((object?)null, 28.5, (double?)null, "Barat"))
        );
    }

    [TestCase("cap")]
    [TestCase("feed")]
    [TestCase("time")]
    [TestCase("layer")]
    [TestCase("forecast")]
    public void Any_bytes_give_a_result_or_a_clean_refusal(string reader)
    {
        (string Seed, Func<byte[], object?> Read) subject = reader switch
        {
            "cap" => (Alert("<polygon>1,1 1,3.5 -3,179 3,-171 1,1</polygon><circle>81,2 30</circle>" + Hole), bytes =>
                Warning.Group(new CapReader().Read(bytes).Documents[0].Message.Warnings())
            ),
            "feed" => (Feed, FeedIndex.Read),
            "time" => ("Sun, 09 Mar 2031 21:20:00.5 +0700", bytes => AgencyTime.Parse(Encoding.UTF8.GetString(bytes))),
            "layer" => (Layer, bytes => DwdLayer.Read(bytes).Select(feature => feature.ToMessage(default)).ToList()),
            _ => (Flat, BmkgForecast.Read),
        };
        var symbol = Gen.OneOf(Gen.Byte, Gen.Char["0123456789-.,e <>/&\"[]"].Select(character => (byte)character), Gen.Byte[48, 57]);

        var outcomes = Gen.Select(Gen.Int[0, subject.Seed.Length - 4], Gen.Int[0, 2], symbol.Array[0, 2])
            .Array[1, 3]
            .Cases(4000)
            .Select(edits =>
            {
                var bytes = edits.Aggregate(Encoding.UTF8.GetBytes(subject.Seed), (text, edit) =>
                    [.. text.Take(edit.Item1), .. edit.Item3, .. text.Skip(edit.Item1 + edit.Item2)]
                );
                try
                {
                    return subject.Read(bytes) is not null;
                }
                catch (Exception exception) when (exception is RefusalException or SourceException)
                {
                    return false;
                }
            })
            .ToList();

        Assert.That(outcomes, Has.Some.True.And.Some.False);
    }

    [Test]
    public void Endless_nesting_is_refused() =>
        Assert.That(
            () => Read(string.Concat(Enumerable.Repeat("<a>", 100_000)) + string.Concat(Enumerable.Repeat("</a>", 100_000))),
            Throws.InstanceOf<RefusalException>().With.Message.Contain("too deeply")
        );

    private static CapMessage Read(string xml) => new CapReader().Read(Encoding.UTF8.GetBytes(xml)).Documents.Single().Message;

    private static string Alert(string area, string name = "Flood") =>
        $"""
            <c:alert xmlns:c="urn:oasis:names:tc:emergency:cap:1.1"><c:sent>2031-03-09T06:00:00Z</c:sent><c:identifier>a</c:identifier><c:sender>b</c:sender><status>Actual</status>
            <references>b,z,2031-03-09T05:00:00Z</references><info><event>{name}</event><severity/><urgency>Soon</urgency><certainty>Very Likely</certainty>
            <expires>2031-03-09T12:00:00.5</expires><area>{area}</area></info></c:alert>
            """;
}
