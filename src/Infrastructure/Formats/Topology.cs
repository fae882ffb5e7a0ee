using System.Text.Json;
using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>The geometry of a list of shapes as encoded TopoJSON: all of a document but its properties.</summary>
internal sealed class Topology
{
    private readonly (string Type, byte[] Body)[] _geometries;
    private readonly byte[] _arcs;
    private readonly QuantizationGrid? _grid;

    public Topology(IReadOnlyList<Shape> shapes, int leastSteps)
    {
        var geometries = shapes.Select(shape => shape.ToGeometry()).ToList();
        var box = new Envelope();
        geometries.ForEach(geometry => box.ExpandToInclude(geometry.EnvelopeInternal));
        _grid = box.IsNull ? null : new QuantizationGrid(box, leastSteps);

        var arcSet = new ArcSet(geometries.SelectMany(Shape.PolygonsOf).SelectMany(Rings));
        var cuts = geometries.ConvertAll(geometry =>
            Shape.PolygonsOf(geometry).Select(polygon => Rings(polygon).Select(arcSet.Cut).ToList()).ToList()
        );
        var arcs = arcSet.Arcs.Select(Quantize).ToList();
        foreach (var ring in cuts.SelectMany(polygons => polygons).SelectMany(rings => rings))
        {
            KeepFourPositions([.. ring.Select(index => arcs[index < 0 ? ~index : index])]);
        }

        _geometries =
        [
            .. geometries.Zip(cuts, (geometry, polygons) =>
                (geometry.GeometryType, JsonBytes.Of(json => WriteBody(json, geometry, polygons)))
            ),
        ];
        _arcs = JsonBytes.Of(json => json.WriteEach(arcs, WriteArc));
    }

    /// <param name="writeProperties">Writes the properties of the shape at an index.</param>
    public void Write(Utf8JsonWriter json, Action<int> writeProperties)
    {
        json.WriteStartObject();
        json.WriteString("type"u8, "Topology"u8);
        json.WriteStartObject("objects"u8);
        json.WriteStartObject("output"u8);
        json.WriteString("type"u8, "GeometryCollection"u8);
        json.WriteStartArray("geometries"u8);
        foreach (var (index, (type, body)) in _geometries.Index())
        {
            json.WriteStartObject();
            json.WriteString("type"u8, type);
            writeProperties(index);
            json.WritePropertyName(type == Geometry.TypeNamePoint ? "coordinates"u8 : "arcs"u8);
            json.WriteRawValue(body, skipInputValidation: true);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.WriteEndObject();
        json.WritePropertyName("arcs"u8);
        json.WriteRawValue(_arcs, skipInputValidation: true);
        if (_grid is { Box: var box })
        {
            json.WriteStartObject("transform"u8);
            json.WritePropertyName("scale"u8);
            json.WriteNumbers(_grid.ScaleX, _grid.ScaleY);
            json.WritePropertyName("translate"u8);
            json.WriteNumbers(box.MinX, box.MinY);
            json.WriteEndObject();
            json.WritePropertyName("bbox"u8);
            json.WriteNumbers(box.MinX, box.MinY, box.MaxX, box.MaxY);
        }

        json.WriteEndObject();
    }

    private static IEnumerable<LineString> Rings(Polygon polygon) => polygon.Holes.Where(hole => !hole.IsEmpty).Prepend(polygon.Shell);

    /// <summary>A ring smaller than a grid step must still be a ring to a reader.</summary>
    private static void KeepFourPositions(List<List<(int X, int Y)>> arcs)
    {
        while (arcs.Sum(arc => arc.Count - 1) < 3)
        {
            arcs[0].Add(arcs[0][^1]);
        }
    }

    /// <summary>The first position, then the differences.</summary>
    private static void WriteArc(Utf8JsonWriter json, List<(int X, int Y)> arc)
    {
        var previous = (X: 0, Y: 0);
        json.WriteStartArray();
        foreach (var position in arc)
        {
            json.WriteStartArray();
            json.WriteNumberValue(position.X - previous.X);
            json.WriteNumberValue(position.Y - previous.Y);
            json.WriteEndArray();
            previous = position;
        }

        json.WriteEndArray();
    }

    private static void WritePolygon(Utf8JsonWriter json, List<List<int>> rings) =>
        json.WriteEach(rings, static (json, ring) => json.WriteEach(ring, static (json, index) => json.WriteNumberValue(index)));

    private List<(int X, int Y)> Quantize(ArcSet.Position[] arc)
    {
        var snapped = new List<(int X, int Y)>(arc.Length);
        foreach (var position in arc.Select(position => _grid!.Snap(position.X, position.Y)))
        {
            if (snapped.Count == 0 || snapped[^1] != position)
            {
                snapped.Add(position);
            }
        }

        return snapped.Count > 1 ? snapped : [snapped[0], snapped[0]];
    }

    private void WriteBody(Utf8JsonWriter json, Geometry geometry, List<List<List<int>>> polygons)
    {
        switch (geometry)
        {
            case Point point:
                var (x, y) = _grid!.Snap(point.X, point.Y);
                json.WriteNumbers(x, y);
                break;
            case Polygon:
                WritePolygon(json, polygons[0]);
                break;
            default:
                json.WriteEach(polygons, WritePolygon);
                break;
        }
    }
}
