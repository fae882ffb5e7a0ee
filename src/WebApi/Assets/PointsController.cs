using FloodPlatform.Application.Assets;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.OpenApi;

namespace FloodPlatform.WebApi.Assets;

[Tags("Points and lines")]
[Route("api/point-data")]
public sealed class PointsController : ApiController
{
    /// <summary>Get the points of one category with their current values, as GeoJSON</summary>
    /// <param name="disasterType">Whose values to show. The river pipeline's "flood" counts as floods.</param>
    [HttpGet("{category}/{country}"), CachedRead(DataKinds.Reference | DataKinds.Forecasts)]
    [ProducesResponseType<GeoFeatures<Dictionary<string, object>>>(200)]
    public async Task<IActionResult> Get(PointCategory category, CountryCode country, string? disasterType)
    {
        var hazard =
            disasterType is null ? null
            : disasterType == "flood" ? Hazard.Floods
            : TextValue.Parse<Hazard>(disasterType, nameof(disasterType));
        return GeoJson(
            (await Send(new GetPoints(country, category, hazard))).Select(view => new Feature(view.Point.Shape, PointProperties.Of(view)))
        );
    }

    /// <summary>Upload one key for many points</summary>
    [HttpPost("dynamic"), HttpPost("/api/point-data-dynamic"), Sends<UploadPointValues>]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> UploadValues(PointValuesBody body) => Created(await Send(body.ToCommand()));

    /// <summary>Replace the points of one category from a CSV file</summary>
    /// <remarks>Columns: lat, lon and those of the category. For stations, for example: stationCode,stationName,lat,lon.</remarks>
    [HttpPost("upload-csv/{category}/{country}"), Sends<ImportPoints>, FileUpload]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> Import(PointCategory category, CountryCode country, IFormFile? file) =>
        Created(await Send(new ImportPoints(country, category, file.ToUpload())));
}
