using System.Text.Json;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Infrastructure.Formats;

public sealed class GeoJsonFormatter(JsonSerializerOptions options) : FeatureFormatter(MediaType, options)
{
    public const string MediaType = "application/geo+json";

    internal static void WriteOpening(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("type"u8, "FeatureCollection"u8);
        json.WriteStartArray("features"u8);
    }

    internal static void WriteFeature(
        Utf8JsonWriter json,
        Feature feature,
        JsonSerializerOptions options,
        Action<Utf8JsonWriter, Shape> writeGeometry
    )
    {
        json.WriteStartObject();
        json.WriteString("type"u8, "Feature"u8);
        json.WritePropertyName("geometry"u8);
        if (feature.Shape is null)
        {
            json.WriteNullValue();
        }
        else
        {
            writeGeometry(json, feature.Shape);
        }

        WriteProperties(json, feature, options);
        json.WriteEndObject();
    }

    private protected override void WriteFeatures(Utf8JsonWriter json, FeatureList list)
    {
        WriteOpening(json);
        foreach (var feature in list.Features)
        {
            WriteFeature(json, feature, Options, GeoJsonGeometry.WriteAndKeep);
        }

        json.WriteEndArray();
        foreach (var member in list.Members is null ? [] : JsonSerializer.SerializeToElement(list.Members, Options).EnumerateObject())
        {
            member.WriteTo(json);
        }

        json.WriteEndObject();
    }
}
