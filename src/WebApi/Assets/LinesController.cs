using System.Text.Json;
using System.Text.Json.Serialization;
using FloodPlatform.Application.Assets;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.OpenApi;

namespace FloodPlatform.WebApi.Assets;

/// <param name="ExposedFids">Whole numbers, usually written as text.</param>
public record LineBatchBody(string? LinesDataCategory, string? LeadTime, IReadOnlyList<JsonElement?>? ExposedFids)
{
    internal UploadLineExposure Read(Fields read, CountryCode country, Hazard hazard, DateTimeOffset? date) =>
        new(
            country,
            hazard,
            read.Value<LineCategory>(LinesDataCategory),
            read.Value<LeadTime>(LeadTime),
            read.Each(ExposedFids, fid => PointValueItem.Scalar(read, fid, "") ?? ""),
            date
        );
}

/// <example>{"countryCodeISO3": "VDL", "disasterType": "floods", "linesDataCategory": "roads", "leadTime": "3-day", "exposedFids": ["1", "2"]}</example>
public sealed record LineExposureBody(
    string? CountryCodeISO3,
    string? DisasterType,
    string? LinesDataCategory,
    string? LeadTime,
    IReadOnlyList<JsonElement?>? ExposedFids,
    string? Date
) : LineBatchBody(LinesDataCategory, LeadTime, ExposedFids)
{
    internal UploadLineExposure ToCommand() =>
        Fields.Read(read => Read(read, read.Value<CountryCode>(CountryCodeISO3), read.Value<Hazard>(DisasterType), read.Time(Date)));
}

/// <param name="ReferenceId">The fid.</param>
public sealed record LineProperties(
    long? ReferenceId,
    bool Exposed,
    LeadTime? LeadTime,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Highway
);

[Tags("Points and lines")]
[Route("api/lines-data")]
public sealed class LinesController : ApiController
{
    /// <summary>Get roads or buildings with their exposure, as GeoJSON</summary>
    /// <param name="leadTime">Without it, an asset counts as exposed if it is at any lead time.</param>
    /// <param name="bbox">west,south,east,north</param>
    [HttpGet("{category}/{country}")]
    [ProducesResponseType<GeoFeatures<LineProperties>>(200)]
    public async Task<IActionResult> Get(
        LineCategory category,
        CountryCode country,
        Hazard? disasterType,
        LeadTime? leadTime,
        string? bbox,
        bool? exposed
    )
    {
        var lines = await Send(new GetLines(country, category, disasterType, leadTime, Boxes.Parse(bbox), exposed));
        var features = lines.Select(view => new Feature(
            view.Line.Shape,
            new LineProperties(view.Line.Fid, view.IsExposed, view.LeadTime, view.Line.Highway)
        ));
        return Formatted(new FeatureSequence(features), GeoJsonFormatter.MediaType);
    }

    /// <summary>Upload the roads or buildings that are exposed at one lead time</summary>
    [HttpPost("exposure-status"), HttpPost("dynamic"), Sends<UploadLineExposure>]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> UploadExposure(LineExposureBody body) => Created(await Send(body.ToCommand()));

    /// <summary>Replace the roads or buildings from a CSV file</summary>
    /// <remarks>Columns: wkt, fid and, for roads, highway. For example "LINESTRING(-29.3 10.3, -29.2 10.4)",1,primary.</remarks>
    [HttpPost("upload-csv/{category}/{country}"), Sends<ImportLines>, FileUpload]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> Import(LineCategory category, CountryCode country, IFormFile? file) =>
        Created(await Send(new ImportLines(country, category, file.ToUpload())));
}
