using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.WebApi.Common;

/// <summary>How every route reads and writes JSON.</summary>
internal static class WireJson
{
    public static readonly JsonSerializerOptions Options = Configure(
        new JsonSerializerOptions(JsonSerializerDefaults.Web) { MaxDepth = 32 }
    );

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNameCaseInsensitive = false;
        options.RespectNullableAnnotations = false;
        options.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        options.Converters.Add(new TextValueJsonConverter());
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
        options.Converters.Add(new GeoJsonGeometry());
        options.Converters.Add(new WireValues.InstantConverter());
        options.Converters.Add(new WireValues.FiniteNumberConverter());
        options.Converters.Add(new WireValues.WholeNumberConverter());
        options.Converters.Add(new WireValues.FlagConverter());
        options.Converters.Add(new WireValues.TextConverter());
        options.Converters.Add(new WireValues.FreeJsonConverter());
        return options;
    }
}
