using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.WebApi.Common;

/// <summary>How every route reads and writes JSON.</summary>
internal static class WireJson
{
    public static readonly JsonSerializerOptions Options = Configure(new JsonSerializerOptions(JsonSerializerDefaults.Web) { MaxDepth = 32 });

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNameCaseInsensitive = false;
        options.RespectNullableAnnotations = false;
        options.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        options.Converters.Add(new TextValueJsonConverter());
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        options.Converters.Add(new GeoJsonGeometry());
        options.Converters.Add(new InstantConverter());
        options.Converters.Add(new FiniteNumberConverter());
        options.Converters.Add(new WholeNumberConverter());
        options.Converters.Add(new TextConverter());
        return options;
    }

    private static double ReadNumber(ref Utf8JsonReader reader) =>
        ((reader.TokenType == JsonTokenType.Number && reader.TryGetDouble(out var value))
            || (reader.TokenType == JsonTokenType.String && double.TryParse(reader.GetString(), NumberStyles.Float, CultureInfo.InvariantCulture, out value)))
        && Math.Abs(value) <= 1e100
            ? value
            : throw new JsonException("must be a finite number");

    private sealed class InstantConverter : JsonConverter<DateTimeOffset>
    {
        public override DateTimeOffset Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            (reader.TokenType == JsonTokenType.String ? WireTime.Parse(reader.GetString()!) : null) ?? throw new JsonException($"must be {WireTime.Expected}");

        public override void Write(Utf8JsonWriter writer, DateTimeOffset value, JsonSerializerOptions options) => writer.WriteStringValue(value.ToIso());
    }

    /// <summary>Takes a numeric string too, but never NaN, infinity or a number so large that a sum would be.</summary>
    private sealed class FiniteNumberConverter : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => ReadNumber(ref reader);

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) => writer.WriteNumberValue(value);
    }

    /// <summary>Takes <c>2.0</c> and <c>"2"</c> too.</summary>
    private sealed class WholeNumberConverter : JsonConverter<int>
    {
        public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            ReadNumber(ref reader) is >= int.MinValue and <= int.MaxValue and var value && double.IsInteger(value) ? (int)value : throw new JsonException("must be a whole number");

        public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) => writer.WriteNumberValue(value);
    }

    /// <summary>PostgreSQL can neither store nor compare a NUL.</summary>
    private sealed class TextConverter : JsonConverter<string>
    {
        public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.GetString() is var text && reader.ValueIsEscaped && text!.Contains('\0', StringComparison.Ordinal) ? throw new JsonException("must not hold a NUL character") : text;

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) => writer.WriteStringValue(value);
    }
}
