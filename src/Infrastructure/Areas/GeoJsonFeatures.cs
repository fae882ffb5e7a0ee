using System.Text.Json;
using FloodPlatform.Infrastructure.Formats;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>Reads polygons by how deeply their coordinates nest, since real files declare the wrong type and libraries refuse them.</summary>
internal static class GeoJsonFeatures
{
    private const int PolygonDepth = 3;

    public static RawFeature Feature(JsonElement feature, int number)
    {
        try
        {
            var geometry = feature.Member("geometry");
            var parts = geometry.Member("geometries") is { ValueKind: JsonValueKind.Array } members
                ? members.EnumerateArray().ToList()
                : [geometry];
            var coordinates = parts
                .Where(part => part.Member("type").ToString() != "MultiLineString")
                .Select(part => part.Member("coordinates"))
                .ToList();
            return new RawFeature(
                [.. coordinates.SelectMany(Polygons)],
                coordinates.Any(part => Depth(part) > PolygonDepth),
                Properties(feature.Member("properties"))
            );
        }
        catch (Exception exception) when (exception is InvalidOperationException or IndexOutOfRangeException or FormatException)
        {
            throw RefusalException.Invalid(
                "features",
                FormattableString.Invariant($"Feature {number}: its positions must be pairs of numbers, and its text UTF-8")
            );
        }
    }

    private static IEnumerable<IReadOnlyList<Coordinate[]>> Polygons(JsonElement coordinates) =>
        Depth(coordinates) switch
        {
            PolygonDepth =>
            [
                [.. coordinates.EnumerateArray().Select(Ring)],
            ],
            > PolygonDepth => coordinates.EnumerateArray().SelectMany(Polygons),
            _ => [],
        };

    private static Coordinate[] Ring(JsonElement ring) =>
        [.. ring.EnumerateArray().Select(point => new Coordinate(point[0].GetDouble(), point[1].GetDouble()))];

    /// <summary>How many arrays lie around the first number; negative if there is none.</summary>
    private static int Depth(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array
            ? 1 + element.EnumerateArray().Select(Depth).FirstOrDefault(depth => depth >= 0, int.MinValue)
            : 0;

    private static Dictionary<string, string> Properties(JsonElement properties)
    {
        var texts = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var property in properties.ValueKind == JsonValueKind.Object ? properties.EnumerateObject() : [])
        {
            if (TextOf(property.Value).Trim() is { Length: > 0 } text)
            {
                texts.TryAdd(property.Name, text);
            }
        }

        return texts;
    }

    private static string TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.Number && !value.TryGetInt64(out _) ? RawFeature.TextOf(value.GetDouble()) : value.ToString();
}
