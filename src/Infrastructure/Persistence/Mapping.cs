using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Formats;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Persistence;

internal static class Mapping
{
    private static readonly JsonSerializerOptions Stored = new()
    {
        Converters = { new TextValueJsonConverter(), new JsonStringEnumConverter(), new WkbConverter() },
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>
    /// Packs an immutable value into one column. Its property names become part of the stored format.
    /// A change is a new instance, so nothing has to be compared.
    /// </summary>
    public static PropertyBuilder<T> AsJson<T>(this PropertyBuilder<T> property) =>
        property
            .HasConversion(
                value => JsonSerializer.Serialize(value, Stored),
                json => JsonSerializer.Deserialize<T>(json, Stored)!,
                new ValueComparer<T>((a, b) => ReferenceEquals(a, b), value => 0, value => value)
            )
            .Unbounded();

    public static PropertyBuilder<T> Unbounded<T>(this PropertyBuilder<T> property)
    {
        property.Metadata.SetMaxLength(null);
        return property;
    }

    public static EntityTypeBuilder<T> AsUploadTable<T>(this EntityTypeBuilder<T> builder, string table)
        where T : PeriodUpload
    {
        builder
            .ToTable(table)
            .HasIndex(upload => new
            {
                upload.Country,
                upload.Hazard,
                upload.PeriodStart,
            });
        return builder;
    }

    private sealed class WkbConverter : JsonConverter<Shape>
    {
        public override Shape Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            Shape.FromWkb(reader.GetBytesFromBase64());

        public override void Write(Utf8JsonWriter writer, Shape value, JsonSerializerOptions options) =>
            writer.WriteBase64StringValue(value.Wkb);
    }
}
