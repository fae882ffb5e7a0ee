using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Formats;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Union;

namespace FloodPlatform.Infrastructure.Tests.Formats;

public class TopoJsonTests
{
    private const int Side = 7;

    /// <summary>
    /// A jittered grid whose cells are dealt out to a few areas or left empty. That gives shared borders,
    /// holes, filled holes, islands and corners that merely touch, in either winding.
    /// </summary>
    private static readonly Gen<Geometry[]> Maps = Gen.Select(
            Gen.Int[1, 6].SelectMany(owners => Gen.Int[0, owners].Array[Side * Side]),
            Gen.Double[-0.3, 0.3].Array[2 * (Side + 1) * (Side + 1)],
            Gen.Int[0, 2].Select(size => Math.Pow(170, size) / 10_000),
            Draw
        )
        .Where(areas => areas.Length > 0);

    [Test]
    public void Decoding_gives_back_every_ring_to_within_half_a_step() =>
        Maps.SampleSeeded(areas =>
        {
            var topology = Encode(areas);
            var (arcs, scale) = (Arcs(topology), topology["transform"]!["scale"].Deserialize<double[]>()!);
            foreach (var (area, geometry) in areas.Zip(topology["objects"]!["output"]!["geometries"]!.AsArray()))
            {
                var polygons = area is Polygon ? [geometry!["arcs"].Deserialize<int[][]>()!] : geometry!["arcs"].Deserialize<int[][][]>()!;
                var wanted = Shape.PolygonsOf(area).Select(polygon => polygon.Holes.Prepend(polygon.Shell).ToList()).ToList();
                Assert.That((string?)geometry["type"], Is.EqualTo(area.GeometryType));
                Assert.That(polygons.Select(rings => rings.Length), Is.EqualTo(wanted.Select(rings => rings.Count)));
                foreach (var (indexes, ring) in polygons.SelectMany(rings => rings).Zip(wanted.SelectMany(rings => rings)))
                {
                    var (got, want) = (Stitch(indexes, arcs)[1..], ring.Coordinates[1..]);
                    Assert.That(got, Has.Count.EqualTo(want.Length));
                    Assert.That(
                        Enumerable
                            .Range(0, got.Count)
                            .Any(shift => want.Index().All(point => IsNear(got[(point.Index + shift) % got.Count], point.Item, scale)))
                    );
                }
            }
        });

    [Test]
    public void Each_stretch_of_border_is_stored_exactly_once() =>
        Maps.SampleSeeded(areas =>
        {
            var borders = areas
                .SelectMany(Shape.PolygonsOf)
                .SelectMany(polygon => polygon.Holes.Prepend(polygon.Shell))
                .SelectMany(ring =>
                    ring.Coordinates.Zip(ring.Coordinates.Skip(1), (a, b) =>
                        a.CompareTo(b) < 0 ? (a.X, a.Y, b.X, b.Y) : (b.X, b.Y, a.X, a.Y)
                    )
                );

            Assert.That(Arcs(Encode(areas)).Sum(arc => arc.Count - 1), Is.EqualTo(borders.Distinct().Count()));
        });

    [Test]
    public void A_lone_ring_keeps_its_start_on_a_grid_of_ten_thousand_steps()
    {
        var topology = Encode([Polygon(0.25, 0.25, 0.25, 0.265625, 0.25, 0.265625, 0.28125, 0.2578125, 0.25, 0.25)]);

        Assert.That(topology["arcs"]!.ToJsonString(), Is.EqualTo("[[[0,0],[0,9999],[9999,-4999],[-9999,-5000]]]"));
        Assert.That(topology["bbox"]!.ToJsonString(), Is.EqualTo("[0.25,0.25,0.28125,0.265625]"));
    }

    [Test]
    public void The_grid_is_refined_to_five_metres_and_a_speck_is_still_a_ring()
    {
        var topology = Encode([Polygon(0, 0, 10, 0, 10, 10, 0, 0), Polygon(1, 5, 1.000001, 5, 1, 5.000001, 1, 5)]);

        Assert.That((double)topology["transform"]!["scale"]![0]! * 111_320, Is.InRange(4.9, 5));
        Assert.That(Arcs(topology)[1], Has.Count.EqualTo(4));
    }

    [Test]
    public void An_empty_topology_has_no_box() =>
        Assert.That(
            Encode([]).ToJsonString(),
            Is.EqualTo("""{"type":"Topology","objects":{"output":{"type":"GeometryCollection","geometries":[]}},"arcs":[]}""")
        );

    private static Polygon Polygon(params double[] numbers) =>
        Shape.Factory.CreatePolygon([.. numbers.Chunk(2).Select(pair => new Coordinate(pair[0], pair[1]))]);

    private static Geometry[] Draw(int[] owners, double[] jitter, double cellSize)
    {
        return
        [
            .. owners
                .Index()
                .Where(cell => cell.Item > 0)
                .GroupBy(cell => cell.Item, cell => Cell(cell.Index % Side, cell.Index / Side))
                .Select(cells => UnaryUnionOp.Union(cells.ToList<Geometry>()) is var area && cells.Key % 2 == 0 ? area : area.Reverse()),
        ];

        Polygon Cell(int x, int y) =>
            Shape.Factory.CreatePolygon([Corner(x, y), Corner(x + 1, y), Corner(x + 1, y + 1), Corner(x, y + 1), Corner(x, y)]);

        Coordinate Corner(int x, int y) =>
            new(
                106 + (cellSize * (x + jitter[2 * ((y * (Side + 1)) + x)])),
                -7 + (cellSize * (y + jitter[(2 * ((y * (Side + 1)) + x)) + 1]))
            );
    }

    private static JsonNode Encode(Geometry[] areas) =>
        JsonNode.Parse(
            JsonBytes.Of(json =>
                new TopoJsonFormatter(JsonSerializerOptions.Default, 10_000).Write(
                    json,
                    new FeatureList([.. areas.Select(area => new Feature(Shape.Of(area), new { }))])
                )
            )
        )!;

    private static List<List<Coordinate>> Arcs(JsonNode topology)
    {
        var (scale, origin) = (
            topology["transform"]!["scale"].Deserialize<double[]>()!,
            topology["transform"]!["translate"].Deserialize<double[]>()!
        );
        return
        [
            .. topology["arcs"]
                .Deserialize<int[][][]>()!
                .Select(arc =>
                {
                    var (x, y) = (0, 0);
                    return arc.Select(step => new Coordinate(
                            origin[0] + (scale[0] * (x += step[0])),
                            origin[1] + (scale[1] * (y += step[1]))
                        ))
                        .ToList();
                }),
        ];
    }

    private static List<Coordinate> Stitch(int[] indexes, List<List<Coordinate>> arcs)
    {
        var ring = new List<Coordinate>();
        foreach (var arc in indexes.Select(index => index >= 0 ? arcs[index] : [.. Enumerable.Reverse(arcs[~index])]))
        {
            Assert.That(ring.Count == 0 || ring[^1].Equals2D(arc[0]), "an arc begins where the one before it ends");
            ring.AddRange(arc.Skip(ring.Count == 0 ? 0 : 1));
        }

        Assert.That(ring[0].Equals2D(ring[^1]), "the ring is closed");
        return ring;
    }

    private static bool IsNear(Coordinate a, Coordinate b, double[] scale) =>
        Math.Abs(a.X - b.X) <= (scale[0] / 2) + 1e-12 && Math.Abs(a.Y - b.Y) <= (scale[1] / 2) + 1e-12;
}
