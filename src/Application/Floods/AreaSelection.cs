using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Floods;

/// <summary>Which areas a read of observed floods is about.</summary>
/// <param name="Code">A region or a country; null for everywhere.</param>
/// <param name="Level">For a country: the admin level, if not its deepest.</param>
/// <param name="Field">What the client called the code, for the refusal of an unknown one.</param>
public sealed record AreaSelection(string? Code, int? Level = null, string Field = "admin")
{
    /// <summary>In ascending id. Everywhere means the regions' areas, and admin areas only while they are flooded.</summary>
    internal IEnumerable<Area> In(Atlas atlas, Func<long, bool> isFlooded) =>
        Code is null ? atlas.Areas.Where(area => area.RegionCode is not null || isFlooded(area.Id))
        : CountryCode.TryParse(Code, out var country) ? OfCountry(atlas, country)
        : Region.SelectedBy(Code) is [var only] ? atlas.InRegion(only)
        : Region.SelectedBy(Code).SelectMany(atlas.InRegion).OrderBy(area => area.Id);

    internal AreaSelection DemandKnown(Atlas atlas) =>
        Code is null
        || Region.IsStockCode(Code)
        || atlas.FindRegion(Code) is not null
        || (CountryCode.TryParse(Code, out var country) && atlas.Knows(country))
            ? this
            : throw RefusalException.Invalid(Field, $"\"{Field}\" must be a known region or country code");

    /// <summary>A country without admin areas is its regions.</summary>
    private IEnumerable<Area> OfCountry(Atlas atlas, CountryCode country) =>
        (Level ?? atlas.DeepestLevel(country)) is { } level
            ? atlas.AtLevel(country, level).Values
            : atlas.Areas.Where(area => area.Country == country);
}
