using System.Globalization;
using System.Text.RegularExpressions;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>Reads times as agencies write them, in ISO 8601 or as RSS does. Without a zone a time is UTC.</summary>
internal static partial class AgencyTime
{
    private static readonly Dictionary<string, string> Zones = new(StringComparer.OrdinalIgnoreCase)
    {
        ["WIB"] = "+07:00",
        ["WITA"] = "+08:00",
        ["WIT"] = "+09:00",
        ["GMT"] = "Z",
        ["UT"] = "Z",
        ["UTC"] = "Z",
        ["Z"] = "Z",
    };

    public static DateTimeOffset? Parse(string? text)
    {
        var parts = Pattern().Match(text ?? "").Groups;
        var zone = parts["name"].Success ? Zones.GetValueOrDefault(parts["name"].Value) : parts["offset"].Value;
        var time = parts["time"].Success ? parts["time"].Value : "00:00";
        return
            parts[0].Success
            && zone is not null
            && DateTimeOffset.TryParse(
                $"{parts["date"].Value} {time}{zone}",
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out var instant
            )
            && instant >= Instants.Earliest
            && instant < Instants.Latest
            ? instant.CutTo(TimeSpan.FromMilliseconds(1))
            : null;
    }

    [GeneratedRegex(
        """
            ^\s*([A-Za-z]{3,9},\s*)?
            (?<date>[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}\ [A-Za-z]{3,9}\ [0-9]{4})
            ((T|,?\ )(?<time>[0-9]{1,2}:[0-9]{2}(:[0-9]{2}(\.[0-9]{1,12})?)?))?
            \ ?((?<offset>[-+][0-9]{2}(:?[0-9]{2})?)|(?<name>[A-Za-z]{1,4}))?\s*\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Pattern();
}
