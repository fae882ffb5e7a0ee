using FloodPlatform.Application.Rasters;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.WebApi.Rasters;

[Tags("Rasters and images")]
public sealed class RastersController : ApiController
{
    /// <summary>Upload a GeoTIFF, named like flood_extent_3-day_VDL.tif</summary>
    [HttpPost("api/admin-area-dynamic-data/raster/{hazard}"), Sends<UploadRaster>, FileUpload]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> Upload(string hazard, IFormFile? file)
    {
        var (type, upload) = (TextValue.Parse<Hazard>(hazard, "disasterType"), file.ToUpload());
        return Created(await Send(new UploadRaster(type, RasterName.Parse(upload.Name, type), upload)));
    }

    /// <summary>Download the current GeoTIFF of one lead time</summary>
    [HttpGet("api/admin-area-dynamic-data/raster/{hazard}/{country}/{leadTime}")]
    [ProducesResponseType<FileResult>(200, "image/tiff")]
    public async Task<IActionResult> Download(Hazard hazard, CountryCode country, LeadTime leadTime) =>
        File(await Send(new GetRaster(country, hazard, leadTime)), "image/tiff", $"{hazard.RasterPrefix}_{leadTime}_{country}.tif");

    /// <summary>Get a web-mercator tile of the current raster, transparent where it is dry</summary>
    /// <remarks>Needs a token for the country unless its forecast is published. Without a raster the answer is 404, not a dry tile.</remarks>
    [HttpGet("v1/rasters/{country}/{hazard}/{leadTime}/{z}/{x}/{y}.png"), TokenOptional, Costly, CachedRead(DataKinds.Forecasts)]
    [ProducesResponseType<FileResult>(200, "image/png")]
    public async Task<IActionResult> GetTile(CountryCode country, Hazard hazard, LeadTime leadTime, int z, int x, int y) =>
        File(await Send(new GetTile(country, hazard, leadTime, new Tile(z, x, y))), "image/png");

    /// <summary>Upload a PNG of an event, for its email</summary>
    /// <param name="eventName">no-name for the unnamed event.</param>
    [HttpPost("api/event/event-map-image/{country}/{hazard}/{eventName}"), Sends<UploadMapImage>, FileUpload]
    [ProducesResponseType(201)]
    public Task<IActionResult> UploadImage(CountryCode country, Hazard hazard, EventName eventName, IFormFile? image) =>
        SendAndCreate(new UploadMapImage(country, hazard, eventName, image.ToUpload(nameof(image))));

    /// <summary>Get an event's PNG</summary>
    [HttpGet("api/event/event-map-image/{country}/{hazard}/{eventName}"), Open]
    [ProducesResponseType<FileResult>(200, "image/png")]
    public async Task<IActionResult> GetImage(CountryCode country, Hazard hazard, EventName eventName) =>
        File(await Send(new GetMapImage(country, hazard, eventName)), "image/png");
}
