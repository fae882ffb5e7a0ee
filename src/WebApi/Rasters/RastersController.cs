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
}
