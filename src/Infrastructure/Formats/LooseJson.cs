using System.Globalization;
using System.Text.Json;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>Reads other people's JSON by name, where anything may be absent or of another type.</summary>
internal static class LooseJson
{
    /// <summary>Text that is not valid Unicode would otherwise fail only when it is read.</summary>
    public static JsonElement Parse(byte[] bytes)
    {
        var root = JsonSerializer.Deserialize<JsonElement>(new MemoryStream(bytes));
        JsonSerializer.Serialize(Stream.Null, root);
        return System.Text.Unicode.Utf8.IsValid(bytes) ? root : throw new JsonException("it is not UTF-8");
    }

    public static JsonElement Member(this JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(name, out var member) ? member : default;

    public static IEnumerable<JsonElement> Items(this JsonElement element) =>
        element.ValueKind == JsonValueKind.Array ? element.EnumerateArray() : [];

    public static string? Text(this JsonElement element, string name) =>
        element.Member(name).ToString().Trim() is { Length: > 0 } text ? text : null;

    public static double? Number(this JsonElement element, string name) =>
        double.TryParse(element.Text(name), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;
}
