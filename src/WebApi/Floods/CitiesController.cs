using System.ComponentModel.DataAnnotations;
using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.OpenApi;

namespace FloodPlatform.WebApi.Floods;

[Tags("Observed floods")]
[Route("cities"), Open, StrictQuery, CachedRead(DataKinds.Areas)]
public sealed class CitiesController : ApiController
{
    /// <summary>List the regions, each as the box around its areas</summary>
    /// <param name="geoformat">topojson or geojson.</param>
    [HttpGet]
    [ProducesResponseType<Envelope<GeoFeatures<CityProperties>>>(200)]
    public async Task<IActionResult> List(string? format, string? geoformat)
    {
        var mediaType = FloodsQuery.MediaType(format, geoformat);
        var features = (await Send(new ListRegions()))
            .Where(view => view.Box is not null)
            .Select(view => new Feature(
                Shape.Of(Shape.Factory.ToGeometry(view.Box)),
                new CityProperties(view.Region.Code, view.Region.Name)
            ));
        return Formatted(new FeatureList([.. features], InEnvelope: true), mediaType);
    }

    /// <summary>Say whether a point lies in a region's box</summary>
    [HttpGet("bounds")]
    public async Task<Envelope<CityBounds>> GetBounds(
        [Required] string? admin,
        string? city,
        [Required] string? lat,
        [Required, FromQuery(Name = "long")] string? lon,
        string? format,
        string? geoformat
    )
    {
        FloodsQuery.MediaType(format, geoformat);
        var (latitude, longitude) = (FloodsQuery.Degrees(lat, "lat", 90), FloodsQuery.Degrees(lon, "long", 180));
        var codes = Region.SelectedBy(admin ?? city ?? "");
        var region = (await Send(new ListRegions()))
            .Where(view => codes.Contains(view.Region.Code))
            .MaxBy(view => view.Box?.Contains(longitude, latitude))
            ?? throw RefusalException.Invalid("admin", "\"admin\" must be the code of a region that has been created");
        return Envelope.Of(new CityBounds(region.Box?.Contains(longitude, latitude) ?? false, region.Region.Name));
    }
}
