namespace FloodPlatform.Domain.Areas;

/// <summary>
/// An admin area of a country (it has a <see cref="Level"/>) or a neighbourhood of a region (it has a
/// <see cref="RegionCode"/>). Either can be given a flood state.
/// </summary>
public sealed class Area : SpatialEntity
{
    /// <summary>Ids that we assign start here; imported ones stay below.</summary>
    public const long FirstAssignedId = 1_000_000_000_000;

    public const int TopLevel = 1;
    public const int DeepestLevel = 4;

    private Area() { }

    public long Id { get; private init; }

    public CountryCode Country { get; private set; }

    public int? Level { get; private init; }

    public string? RegionCode { get; private init; }

    public PlaceCode PlaceCode { get; private set; }

    public string? Name { get; private set; }

    public PlaceCode? ParentCode { get; private set; }

    public string? ParentName { get; private set; }

    public string? CityName { get; private set; }

    /// <summary>A free-form JSON object.</summary>
    public string? Attributes { get; private set; }

    public string Label => Name ?? PlaceCode.ToString();

    public static Area AtLevel(long id, CountryCode country, int level, Boundary boundary) =>
        new Area
        {
            Id = id,
            Country = country,
            Level = level,
        }.Redraw(boundary);

    public static Area InRegion(long id, Region region, Boundary boundary) =>
        new Area
        {
            Id = id,
            Country = region.Country,
            RegionCode = region.Code,
        }.Redraw(boundary);

    public Area Redraw(Boundary boundary)
    {
        (PlaceCode, Name, ParentCode) = (boundary.PlaceCode, boundary.Name, boundary.ParentCode);
        (ParentName, CityName, Attributes) = (boundary.ParentName, boundary.CityName, boundary.Attributes);
        Place(boundary.Shape);
        return this;
    }
}

/// <summary>What a boundary file says about one area.</summary>
public sealed record Boundary(PlaceCode PlaceCode, string? Name, Shape Shape)
{
    public PlaceCode? ParentCode { get; init; }

    public string? ParentName { get; init; }

    public string? CityName { get; init; }

    public string? Attributes { get; init; }
}
