using System.Text.Json;
using FloodPlatform.Domain.Areas;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace FloodPlatform.Infrastructure.Formats;

/// <param name="Shape">Null only in GeoJSON, for something whose place is not known.</param>
public readonly record struct Feature(Shape? Shape, object Properties);

/// <summary>Properties that are written as they are.</summary>
public sealed record EncodedJson(byte[] Bytes);

/// <param name="InEnvelope">Wraps the answer in <c>{"statusCode":200,"result":...}</c>.</param>
public sealed record FeatureList(IReadOnlyList<Feature> Features, bool InEnvelope = false)
{
    /// <summary>An object whose properties become further members of a GeoJSON collection.</summary>
    public object? Members { get; init; }
}

/// <summary>Writes features by splicing their current properties between geometry that was encoded earlier.</summary>
public abstract class FeatureFormatter : OutputFormatter
{
    /// <summary>The media type selects the formatter, but existing clients expect plain JSON.</summary>
    internal const string ContentType = "application/json; charset=utf-8";

    private protected FeatureFormatter(string mediaType, JsonSerializerOptions options)
    {
        SupportedMediaTypes.Add(mediaType);
        Options = options;
    }

    private protected JsonSerializerOptions Options { get; }

    public override void WriteResponseHeaders(OutputFormatterWriteContext context) =>
        context.HttpContext.Response.ContentType = ContentType;

    public override async Task WriteResponseBodyAsync(OutputFormatterWriteContext context)
    {
        var body = context.HttpContext.Response.BodyWriter;
        using (var json = new Utf8JsonWriter(body, new JsonWriterOptions { SkipValidation = true, Encoder = Options.Encoder }))
        {
            Write(json, (FeatureList)context.Object!);
        }

        await body.FlushAsync(context.HttpContext.RequestAborted);
    }

    internal void Write(Utf8JsonWriter json, FeatureList list)
    {
        if (list.InEnvelope)
        {
            json.WriteStartObject();
            json.WriteNumber("statusCode", 200);
            json.WritePropertyName("result");
        }

        WriteFeatures(json, list);
        if (list.InEnvelope)
        {
            json.WriteEndObject();
        }
    }

    protected override bool CanWriteType(Type? type) => type == typeof(FeatureList);

    private protected abstract void WriteFeatures(Utf8JsonWriter json, FeatureList list);

    private protected static void WriteProperties(Utf8JsonWriter json, Feature feature, JsonSerializerOptions options)
    {
        json.WritePropertyName("properties"u8);
        if (feature.Properties is EncodedJson encoded)
        {
            json.WriteRawValue(encoded.Bytes, skipInputValidation: true);
        }
        else
        {
            JsonSerializer.Serialize(json, feature.Properties, feature.Properties.GetType(), options);
        }
    }
}
