using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.WebApi.Areas;

/// <param name="Level">Null for a region's area.</param>
/// <param name="Region">Null for an admin area.</param>
public sealed record AreaReply(long Id, PlaceCode PlaceCode, string? Name, CountryCode CountryCodeISO3, int? Level, string? Region)
{
    internal static AreaReply Of(Area area) => new(area.Id, area.PlaceCode, area.Name, area.Country, area.Level, area.RegionCode);
}

[Tags("Areas")]
public sealed class AreaSearchController : ApiController
{
    /// <summary>Find the areas at a point or in a box; all of them if neither is given</summary>
    [HttpGet("v1/areas"), Open, Costly]
    public async Task<Page<AreaReply>> Find([FromQuery] PlaceFilter place, [FromQuery] Paging paging) =>
        (await Send(new FindAreas(place.ToBox() ?? new(-180, 180, -90, 90), paging.ToRequest()))).Select(AreaReply.Of);
}
