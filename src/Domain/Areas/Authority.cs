using System.Globalization;

namespace FloodPlatform.Domain.Areas;

/// <summary>In whose name, and by which clock, messages about a place go out.</summary>
public sealed record Authority(Issuer Issuer, TimeZoneInfo Zone)
{
    public static Authority Of(Region region) => new(region.Issuer ?? Issuer.Default, TimeZoneInfo.FindSystemTimeZoneById(region.TimeZone));

    public static Authority Of(Country? country) =>
        new(country?.Profile.Issuer ?? Issuer.Default, TimeZoneInfo.FindSystemTimeZoneById(country?.Profile.TimeZone ?? "UTC"));

    public string Format(DateTimeOffset instant, string pattern) =>
        TimeZoneInfo.ConvertTime(instant, Zone).ToString(pattern, CultureInfo.InvariantCulture);

    /// <summary>.NET knows no abbreviations, so a zone without one here goes by its offset.</summary>
    public string ZoneName(DateTimeOffset instant) =>
        Zone.Id switch
        {
            "Asia/Jakarta" or "Asia/Pontianak" => "WIB",
            "Asia/Makassar" => "WITA",
            "Asia/Jayapura" => "WIT",
            "Asia/Manila" => "PHT",
            _ => Zone.GetUtcOffset(instant) == TimeSpan.Zero ? "UTC" : Format(instant, "'UTC'zzz"),
        };
}
