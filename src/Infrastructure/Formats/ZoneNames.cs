using System.Globalization;

namespace FloodPlatform.Infrastructure.Formats;

internal static class ZoneNames
{
    /// <summary>.NET knows no abbreviations, so a zone without one here goes by its offset.</summary>
    public static string Of(TimeZoneInfo zone, DateTimeOffset instant) => zone.Id switch
    {
        "Asia/Jakarta" or "Asia/Pontianak" => "WIB",
        "Asia/Makassar" => "WITA",
        "Asia/Jayapura" => "WIT",
        "Asia/Manila" => "PHT",
        _ when zone.GetUtcOffset(instant) == TimeSpan.Zero => "UTC",
        _ => TimeZoneInfo.ConvertTime(instant, zone).ToString("'UTC'zzz", CultureInfo.InvariantCulture),
    };
}
