using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using FloodPlatform.Domain.Areas;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>A shape as a GeoJSON geometry, encoded once. Rings keep their start and their winding.</summary>
public sealed class GeoJsonGeometry : JsonConverter<Shape>
{
    private static readonly ConditionalWeakTable<Shape, byte[]> Encoded = [];

    public static void WriteAndKeep(Utf8JsonWriter json, Shape shape) =>
        json.WriteRawValue(
            Encoded.GetValue(shape, static shape => JsonBytes.Of(json => WriteOnce(json, shape))),
            skipInputValidation: true
        );

    /// <summary>For a shape that will not be seen again.</summary>
    public static void WriteOnce(Utf8JsonWriter json, Shape shape) => WriteGeometry(json, shape.ToGeometry());

    public override void Write(Utf8JsonWriter writer, Shape value, JsonSerializerOptions options) => WriteAndKeep(writer, value);

    public override Shape Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("Shapes come in through the boundary reader, which checks them");

    private static void WriteGeometry(Utf8JsonWriter json, Geometry geometry)
    {
        json.WriteStartObject();
        json.WriteString("type", geometry.GeometryType);
        if (geometry.OgcGeometryType == OgcGeometryType.GeometryCollection)
        {
            json.WritePropertyName("geometries");
            json.WriteEach(((GeometryCollection)geometry).Geometries, WriteGeometry);
        }
        else
        {
            json.WritePropertyName("coordinates");
            WriteCoordinates(json, geometry);
        }

        json.WriteEndObject();
    }

    private static void WriteCoordinates(Utf8JsonWriter json, Geometry geometry)
    {
        switch (geometry)
        {
            case Point point:
                WritePosition(json, point.Coordinate);
                break;
            case LineString line:
                json.WriteEach(line.Coordinates, WritePosition);
                break;
            default:
                json.WriteEach(
                    geometry is Polygon polygon ? [polygon.Shell, .. polygon.Holes] : ((GeometryCollection)geometry).Geometries,
                    WriteCoordinates
                );
                break;
        }
    }

    private static void WritePosition(Utf8JsonWriter json, Coordinate position)
    {
        json.WriteStartArray();
        json.WriteNumberValue(Math.Round(position.X, Shape.Decimals));
        json.WriteNumberValue(Math.Round(position.Y, Shape.Decimals));
        json.WriteEndArray();
    }
}
