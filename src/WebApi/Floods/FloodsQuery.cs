using System.Globalization;
using System.Text.RegularExpressions;
using FloodPlatform.Application.Floods;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Infrastructure.Floods;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.WebApi.Floods;

/// <summary>The parameters of the <c>/floods</c> protocol, which reports only the first fault.</summary>
internal static partial class FloodsQuery
{
    public static AreaSelection Selection(string? admin, string? city, string? level = null) =>
        new(admin ?? city, OneToFour(level, "level"), admin is null ? "city" : "admin");

    public static FloodState? MinimumState(string? text) => (FloodState?)OneToFour(text, "minimum_state");

    /// <summary>The media type by which MVC finds the formatter.</summary>
    public static string MediaType(string? format, string? geoformat, bool allowCap = false) =>
        (
            OneOf(format, "format", allowCap ? ["json", "xml"] : ["json"]),
            OneOf(geoformat, "geoformat", allowCap ? ["topojson", "geojson", "cap"] : ["topojson", "geojson"])
        ) switch
        {
            ("xml", "cap") => FloodFeedFormatter.MediaType,
            (_, "cap") => throw new RefusalException(Refusal.Invalid, "format must be 'xml' when geoformat='cap'"),
            ("xml", _) => throw new RefusalException(Refusal.Invalid, "format must be 'json' when geoformat IN ('geojson','topojson')"),
            (_, "geojson") => GeoJsonFormatter.MediaType,
            _ => TopoJsonFormatter.MediaType,
        };

    public static GetFloodSpells Window(string? start, string? end, string? admin, string? city, string? format, string? geoformat)
    {
        MediaType(format, geoformat);
        return new GetFloodSpells(Selection(admin, city), Time(start, "start"), Time(end, "end"));
    }

    public static long Id(string text, string key) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var id)
            ? id
            : throw new FloodsFieldException("params", key, $"\"{key}\" must be a whole number");

    public static double Degrees(string? text, string key, double limit) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && Math.Abs(value) <= limit
            ? value
            : throw RefusalException.Invalid(key, $"\"{key}\" must be a number of degrees");

    private static int? OneToFour(string? text, string key) => OneOf(text, key, ["1", "2", "3", "4"]) is [var digit] ? digit - '0' : null;

    private static string? OneOf(string? text, string key, string[] allowed) =>
        text is null || allowed.Contains(text)
            ? text
            : throw RefusalException.Invalid(key, $"\"{key}\" must be one of [{string.Join(", ", allowed)}]");

    private static DateTimeOffset Time(string? text, string key) =>
        text is not null && TimePattern().IsMatch(text) && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out var instant)
            ? instant.ToUniversalTime()
            : throw RefusalException.Invalid(key, $"\"{key}\" is required, as YYYY-MM-DDTHH:mm:ss with Z or an offset (send + as %2B)");

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}(Z|[+-][0-9]{2}:?[0-9]{2})\z")]
    private static partial Regex TimePattern();
}
