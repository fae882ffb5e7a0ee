using System.Text;
using CsCheck;
using static FloodPlatform.Infrastructure.Tests.Areas.Boundaries;

namespace FloodPlatform.Infrastructure.Tests.Areas;

/// <summary>On files that GDAL writes.</summary>
[SetCulture("de-DE")]
public class ShapefileTests
{
    [TestCase("-lco ENCODING=UTF-8")]
    [TestCase("-lco ENCODING=CP1252 -dim XYZM")]
    [TestCase("-lco ENCODING=ISO-8859-1 -t_srs EPSG:3857")]
    [TestCase("-lco ENCODING=UTF-8 -t_srs EPSG:32636")]
    [TestCase("-lco ENCODING=UTF-8 -t_srs EPSG:32736")]
    [TestCase("-lco ENCODING=UTF-8 -t_srs EPSG:4258")]
    public void It_gives_the_areas_that_it_was_made_from(string options)
    {
        var file = Read(
            Zip(
                Convert(Sample, "areas.shp", options)
                    .Select(part => KeyValuePair.Create($"In a folder/{part.Key.ToUpperInvariant()}", part.Value))
            )
        );

        file.ShouldBeTheSample();
        Assert.That(file.Warnings, Is.Empty);
    }

    [TestCase("UTF-8", 0)]
    [TestCase("CP1252", 1)]
    public void Without_a_cpg_and_a_prj_the_text_is_told_by_its_bytes(string encoding, int warnings)
    {
        var file = Read(Zip(Convert(Sample, "a.shp", $"-lco ENCODING={encoding}").Where(part => part.Key is "a.shp" or "a.dbf")));

        file.ShouldBeTheSample();
        Assert.That(file.Warnings, Has.Count.EqualTo(warnings));
    }

    [TestCase("UTF-8", "System", 0)]
    [TestCase("CP1252", "System", 1)]
    [TestCase("CP1252", "UTF-8", 1)]
    public void So_it_is_with_a_cpg_that_names_no_encoding_or_one_that_the_bytes_rule_out(string encoding, string cpg, int warnings)
    {
        var parts = Convert(Sample, "a.shp", $"-lco ENCODING={encoding}");
        parts["a.cpg"] = System.Text.Encoding.ASCII.GetBytes(cpg);

        var file = Read(Zip(parts));

        file.ShouldBeTheSample();
        Assert.That(file.Warnings, Has.Count.EqualTo(warnings));
    }

    [Test]
    public void A_cpg_names_another_script() =>
        Assert.That(
            Read(
                Zip(
                    Convert(
                        Sample.Replace("Bogotá", "Ош", StringComparison.Ordinal).Replace("Río Ñandú à", "A", StringComparison.Ordinal),
                        "a.shp",
                        "-lco ENCODING=CP1251"
                    )
                )
            )
                .Features[1]
                .Text("parent_nam"),
            Is.EqualTo("Ош")
        );

    [TestCase("-t_srs EPSG:32636", "a.prj", "Add the .prj")]
    [TestCase("-t_srs EPSG:21096", "", "Arc_1960")]
    [TestCase("-t_srs EPSG:3395", "", "export the file as EPSG:4326")]
    [TestCase("", "a.dbf", "lacks the .dbf")]
    [TestCase("-nlt MULTILINESTRING", "", "no Shapefile of polygons")]
    public void What_cannot_be_placed_is_refused_with_its_cause(string options, string leftOut, string cause) =>
        Assert.That(
            () => Read(Zip(Convert(Sample, "a.shp", options).Where(part => part.Key != leftOut))),
            Throws.InstanceOf<RefusalException>().With.Message.Contains(cause)
        );

    [Test]
    public void A_crossed_outline_is_repaired_and_reported_with_both_its_halves()
    {
        var file = Read(
            Zip(
                Convert(
                    """{"type": "Feature", "properties": {"code": "X"}, "geometry": {"type": "Polygon", "coordinates": [[[0, 0], [2, 2], [2, 0], [0, 2], [0, 0]]]}}""",
                    "a.shp"
                )
            )
        );

        Assert.That(
            (file.Features[0].Shape.ToGeometry().Area, file.Warnings.Single()),
            Is.EqualTo((2d, "Feature 1 (X) was repaired: self-intersection at 1, 1"))
        );
    }

    [Test]
    public void A_row_that_is_marked_as_deleted_takes_its_outline_along()
    {
        var files = Convert(Sample, "a.shp");
        files["a.dbf"][BitConverter.ToUInt16(files["a.dbf"], 8)] = (byte)'*';

        var only = Read(Zip(files)).Features.Single();

        Assert.That((only.Text("code"), only.Shape.ToGeometry().EnvelopeInternal.MinX), Is.EqualTo(("0102", 35d)));
    }

    [Test]
    public void Any_damage_gives_areas_or_a_clean_refusal()
    {
        var files = Convert(Sample, "a.shp", "-lco ENCODING=UTF-8 -t_srs EPSG:32636");
        files["a.geojson"] = Encoding.UTF8.GetBytes(Sample);
        string[] parts = ["a.shp", "a.shp", "a.dbf", "a.prj", "a.cpg", "a.geojson", "zip"];
        var (whole, outcomes) = (Zip(files), new HashSet<bool>());

        Gen.Select(Gen.Int[0, parts.Length - 1].Select(index => parts[index]), Gen.Int[0, 100_000], Gen.Byte, Gen.Int[0, 9])
            .SampleSeeded(
                damage =>
                {
                    var (name, at, value, cut) = damage;
                    var bytes = (name == "zip" ? whole : files[name]).ToArray();
                    bytes[at % bytes.Length] = value;
                    bytes = cut == 0 ? bytes[..(at % bytes.Length)] : bytes;
                    try
                    {
                        outcomes.Add(
                            Read(
                                name is "zip" or "a.geojson" ? bytes : Zip(new Dictionary<string, byte[]>(files) { [name] = bytes })
                            ).Features.Count > 0
                        );
                    }
                    catch (RefusalException)
                    {
                        outcomes.Add(false);
                    }
                },
                count: 4000
            );

        Assert.That(outcomes, Is.EquivalentTo([true, false]));
    }
}
