using System.Text.Json;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>Reads a FeatureCollection in two passes, since its projection may be declared after its features.</summary>
internal static class GeoJsonLayer
{
    private const int TokensPerPosition = 4;

    public static RawLayer Open(Stream stream)
    {
        var (text, size) = (TextFile.Of(stream), new LayerSize());
        var (projection, isTopology) = ((Projection?)null, false);
        try
        {
            foreach (var (name, value) in Members(text.ReadAsUtf8(stream)))
            {
                if (name == "features")
                {
                    size.Add(value.Tokens / TokensPerPosition);
                }
                else if (name == "crs" && value.Tokens < 100 && JsonElement.Parse(value.Bytes.Span).Member("properties") is var declared)
                {
                    projection = (declared.Text("name") ?? declared.Text("code")) is { } crs ? Projections.Named(crs) : null;
                }

                isTopology |= name == "arcs";
            }
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw RefusalException.Invalid("file", $"The file is neither a zip nor valid JSON: {exception.Message}");
        }

        return size.Features > 0 ? new RawLayer(Features(text, stream), projection, text.Note)
            : isTopology ? throw RefusalException.Invalid("features", "This is TopoJSON; export it as GeoJSON")
            : throw RefusalException.Invalid(
                "features",
                "The file has no features; it must be a GeoJSON FeatureCollection with a list of them"
            );
    }

    private static IEnumerable<RawFeature> Features(TextFile text, Stream stream)
    {
        foreach (var (index, (_, value)) in Members(text.ReadAsUtf8(stream)).Where(member => member.Name == "features").Index())
        {
            using var feature = JsonDocument.Parse(value.Bytes);
            yield return GeoJsonFeatures.Feature(feature.RootElement, index + 1);
        }
    }

    /// <summary>The collection's members, with each feature as one of its own. The envelope of a <c>/floods</c> answer is looked through.</summary>
    private static IEnumerable<(string Name, JsonSlice Value)> Members(Stream stream)
    {
        var cursor = new JsonCursor(stream, LayerSize.FeatureTooLarge);
        var depth = cursor.NextToken().Type == JsonTokenType.StartObject ? 1 : 0;
        while (depth > 0)
        {
            var name = cursor.NextToken().Name;
            if (name is null)
            {
                depth--;
            }
            else if (name is not ("result" or "features"))
            {
                yield return (name, cursor.NextValue()!.Value);
            }
            else if (cursor.NextToken().Type != (name == "result" ? JsonTokenType.StartObject : JsonTokenType.StartArray))
            {
                yield break;
            }
            else if (name == "result")
            {
                depth++;
            }
            else
            {
                while (cursor.NextValue() is { } feature)
                {
                    yield return (name, feature);
                }
            }
        }

        // Refuses a second document after the first, whose features would be lost.
        cursor.NextToken();
    }
}
