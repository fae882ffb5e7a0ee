using System.Text.Json;

namespace FloodPlatform.Infrastructure.Formats;

public sealed class GeoJsonFormatter(JsonSerializerOptions options) : FeatureFormatter(MediaType, options)
{
    public const string MediaType = "application/geo+json";

    private protected override void WriteFeatures(Utf8JsonWriter json, IReadOnlyList<Feature> features)
    {
        json.WriteStartObject();
        json.WriteString("type"u8, "FeatureCollection"u8);
        json.WriteStartArray("features"u8);
        foreach (var feature in features)
        {
            json.WriteStartObject();
            json.WriteString("type"u8, "Feature"u8);
            json.WritePropertyName("geometry"u8);
            GeoJsonGeometry.Write(json, feature.Shape);
            WriteProperties(json, feature);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
