using System.Text;
using FloodPlatform.Application.Areas;
using static FloodPlatform.Infrastructure.Tests.Areas.Boundaries;

namespace FloodPlatform.Infrastructure.Tests.Areas;

[SetCulture("id-ID")]
public class GeoJsonFileTests
{
    [Test]
    public void Any_usual_encoding_an_envelope_and_a_zip_give_the_same_areas()
    {
        byte[][] files =
        [
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Sample)],
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Sample)],
            Encoding.Latin1.GetBytes(Sample),
            Encoding.UTF8.GetBytes($$"""{"statusCode": 200, "result": {{Sample}}}"""),
            Zip([new("gadm41_XAN_2.json", Encoding.UTF8.GetBytes(Sample))]),
        ];

        Array.ForEach(files, file => Read(file).ShouldBeTheSample());
    }

    [TestCase("-t_srs EPSG:3857")]
    [TestCase("-t_srs EPSG:32636")]
    [TestCase("-t_srs EPSG:32736 -dim XYZ")]
    public void A_declared_projection_is_undone_as_GDAL_would(string options) =>
        Read(Convert(Sample, "out.geojson", options)["out.geojson"]).ShouldBeTheSample();

    [Test]
    public void A_projection_may_be_declared_last_in_a_file_larger_than_the_buffer()
    {
        var padding = string.Join(',', Enumerable.Repeat("[500000, 0]", 20_000));

        var file = Read(
            Collection($"[{padding}, [501000, 0], [501000, 1000]]")[..^1]
                + """, "crs": {"type": "name", "properties": {"name": "EPSG:32636"}}}"""
        );

        Assert.That(file.Features.Single().Shape.ToGeometry().Coordinate, Is.EqualTo(new NetTopologySuite.Geometries.Coordinate(33, 0)));
    }

    [TestCase("[[-6.1, 106.8], [-6.2, 106.8], [-6.2, 106.9]]", "swapped")]
    [TestCase("[[190, -17], [191, -17], [191, -16]]", "run to 360")]
    [TestCase("[[452000, 38000], [453000, 38000], [453000, 39000]]", "UTM")]
    [TestCase("[[11890000, -690000], [11891000, -690000], [11891000, -691000]]", "Web Mercator")]
    public void Positions_that_cannot_be_degrees_are_refused_with_the_likely_cause(string ring, string cause) =>
        ShouldRefuse(Collection(ring), cause);

    [TestCase("EPSG:21096", "export the file as EPSG:4326")]
    [TestCase("urn:ogc:def:crs:EPSG::3857", "look like degrees")]
    public void A_declaration_that_would_move_the_areas_is_refused(string crs, string cause) =>
        ShouldRefuse(Sample[..^1] + $$$""", "crs": {"properties": {"name": "{{{crs}}}"} } }""", cause);

    [TestCase("""{"type": "Topology", "arcs": [], "objects": {}}""", "TopoJSON")]
    [TestCase("<kml/>", "KML")]
    [TestCase("""{"features": [{"geometry": null}, """, "valid JSON")]
    [TestCase(Sample + Sample, "valid JSON")]
    [TestCase("[]", "no features")]
    [TestCase("", "valid JSON")]
    public void Another_format_is_named(string text, string cause) => ShouldRefuse(text, cause);

    [Test]
    public void An_outline_that_overshoots_the_180th_meridian_in_its_last_digits_ends_on_it() =>
        Assert.That(
            Read(Collection("[[179, -17], [180.00000018, -17], [180.00000018, -16]]")).Features[0].Shape.ToGeometry().EnvelopeInternal.MaxX,
            Is.EqualTo(180)
        );

    [Test]
    public void A_zip_of_every_level_gives_the_one_that_is_wanted_or_lists_them()
    {
        var other = Encoding.UTF8.GetBytes(Collection("[[0, 0], [1, 0], [1, 1]]"));
        var zip = Zip([
            new("xan_admbnda_adm1_2020.geojson", other),
            new("xan/xan_admbnda_adm2_2020.geojson", Encoding.UTF8.GetBytes(Sample)),
            new("xan-ADM2_simplified.geojson", other),
            new("xan-ADM2-metaData.json", "{}"u8.ToArray()),
            new("__MACOSX/._xan_adm2.geojson", [0]),
        ]);

        Read(zip, new LayerChoice(Level: 2)).ShouldBeTheSample();
        Read(zip, new LayerChoice("ADM2_2020", 1)).ShouldBeTheSample();
        Assert.That(
            () => Read(zip, new LayerChoice(Level: 3)),
            Throws.InstanceOf<RefusalException>().With.Message.Contains("xan_admbnda_adm1_2020.geojson")
        );
    }

    private static string Collection(string ring) =>
        $$$"""{"features": [{"properties": {"code": "A"}, "geometry": {"coordinates": [{{{ring}}}]}}]}""";

    private static void ShouldRefuse(string text, string cause) =>
        Assert.That(() => Read(text), Throws.InstanceOf<RefusalException>().With.Message.Contains(cause));
}
