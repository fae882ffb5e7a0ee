using System.Buffers;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>More features than should be held at once.</summary>
public sealed record FeatureSequence(IAsyncEnumerable<Feature> Features);

public sealed class GeoJsonStreamFormatter : OutputFormatter
{
    private const int FlushEvery = 64 * 1024;

    private readonly JsonSerializerOptions _options;

    public GeoJsonStreamFormatter(JsonSerializerOptions options)
    {
        SupportedMediaTypes.Add(GeoJsonFormatter.MediaType);
        _options = options;
    }

    public override void WriteResponseHeaders(OutputFormatterWriteContext context) =>
        context.HttpContext.Response.ContentType = FeatureFormatter.ContentType;

    public override async Task WriteResponseBodyAsync(OutputFormatterWriteContext context)
    {
        var (buffer, aborted) = (new ArrayBufferWriter<byte>(), context.HttpContext.RequestAborted);
        await using var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Encoder = _options.Encoder });
        GeoJsonFormatter.WriteOpening(json);
        await foreach (var feature in ((FeatureSequence)context.Object!).Features.WithCancellation(aborted))
        {
            GeoJsonFormatter.WriteFeature(json, feature, _options, GeoJsonGeometry.WriteOnce);
            if (buffer.WrittenCount > FlushEvery)
            {
                await SendAsync();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
        await SendAsync();

        async Task SendAsync()
        {
            json.Flush();
            await context.HttpContext.Response.Body.WriteAsync(buffer.WrittenMemory, aborted);
            buffer.ResetWrittenCount();
        }
    }

    protected override bool CanWriteType(Type? type) => type == typeof(FeatureSequence);
}
