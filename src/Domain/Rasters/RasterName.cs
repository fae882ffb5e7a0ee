using System.Text.RegularExpressions;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Rasters;

/// <summary>What a raster's file name says, which is all the metadata that pipelines send.</summary>
public readonly partial record struct RasterName(LeadTime LeadTime, CountryCode Country)
{
    public static RasterName Parse(string fileName, Hazard hazard)
    {
        var prefix = hazard.RasterPrefix ?? throw RefusalException.Invalid("disasterType", $"Disaster type {hazard} has no rasters");
        var name = fileName[(fileName.LastIndexOfAny(['/', '\\']) + 1)..];
        var parts = Pattern().Match(name).Groups;
        return
            parts["prefix"].Value == prefix
            && LeadTime.TryParse(parts["lead"].Value, out var leadTime)
            && CountryCode.TryParse(parts["country"].Value, out var country)
            ? new RasterName(leadTime, country)
            : throw RefusalException.Invalid(
                "file",
                $"The file must be named like {prefix}_{hazard.LeadTimes[1]}_VDL.tif, not '{Wording.Excerpt(name)}'"
            );
    }

    [GeneratedRegex(@"^(?<prefix>[a-z_]+)_(?<lead>[0-9]+-[a-z]+)_(?<country>[A-Z]{3})\.(?i:tiff?)\z")]
    private static partial Regex Pattern();
}
