using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.OpenApi;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace FloodPlatform.WebApi.Areas;

[Tags("Areas")]
[Route("api/admin-areas")]
public sealed class AdminAreasController : ApiController
{
    /// <summary>List a country's areas of every level</summary>
    [HttpGet("raw/{country}"), CachedRead(DataKinds.Areas)]
    public async Task<IEnumerable<RawArea>> ListRaw(CountryCode country) =>
        (await Send(new ListAdminAreas(country, null))).Select(RawArea.Of);

    /// <summary>Get the areas of one level as GeoJSON</summary>
    [HttpGet("{country}/{level}"), CachedRead(DataKinds.Areas)]
    [ProducesResponseType<GeoFeatures<Dictionary<string, string>>>(200)]
    public async Task<IActionResult> GetLevel(CountryCode country, int level) =>
        GeoJson(
            (await Send(new ListAdminAreas(country, level))).Select(named => new Feature(named.Area.Shape, RawArea.LevelProperties(named)))
        );

    /// <summary>Replace the areas of one level</summary>
    [
        HttpPost("geojson/{country}/{level}"),
        Sends<ImportAdminAreas>,
        DocumentedBody(typeof(object), "application/json", Example = BoundariesBody.Example)
    ]
    [RawBody, ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> Replace(CountryCode country, int level) =>
        Created(
            new Receipt((await Send(new ImportAdminAreas(country, level, await Request.ToUploadAsync(), ImportMode.Replace))).Warnings)
        );

    /// <summary>Add or update areas of one level by place code</summary>
    /// <param name="reset">Also removes the others. Refused while any area of the level has an open event.</param>
    [HttpPost("{country}/{level}"), Sends<ImportAdminAreas>]
    [ProducesResponseType<UpsertReply>(202)]
    public async Task<IActionResult> Upsert(CountryCode country, int level, BoundariesBody body, bool reset = false) =>
        Accepted(
            UpsertReply.Of(
                await Send(
                    new ImportAdminAreas(
                        country,
                        level,
                        body.AdminAreaGeoJson.ToUpload("adminAreaGeoJson"),
                        reset ? ImportMode.Reset : ImportMode.Upsert
                    )
                ),
                reset
            )
        );

    /// <summary>Load the areas of one level from GeoJSON or a zipped Shapefile</summary>
    /// <param name="replace">Also removes the areas that the file lacks.</param>
    [HttpPost("/v1/countries/{country}/areas/{level}"), Sends<ImportAdminAreas>, FileUpload]
    public async Task<ImportReply> Import(CountryCode country, int level, [FromForm] AdminAreasForm form, bool replace = false) =>
        ImportReply.Of(await Send(form.ToCommand(country, level, replace)));

    /// <summary>Remove areas of one level; all of them if none is named</summary>
    [HttpDelete("{country}/{level}"), Sends<RemoveAdminAreas>]
    [ProducesResponseType<RemovalReply>(202)]
    public async Task<IActionResult> Remove(
        CountryCode country,
        int level,
        [FromBody(EmptyBodyBehavior = EmptyBodyBehavior.Allow)] PlaceCodesBody? body
    ) =>
        Accepted(
            new RemovalReply(
                await Send(Fields.Read(read => new RemoveAdminAreas(country, level, read.Values<PlaceCode>(body?.PlaceCodes ?? []))))
            )
        );

    /// <summary>Replace the outlines under which the national view shows events</summary>
    [
        HttpPost("event-areas/{country}/{hazard}"),
        Sends<ImportEventOutlines>,
        DocumentedBody(typeof(object), "application/json", Example = BoundariesBody.Example)
    ]
    [RawBody, ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> ReplaceEventOutlines(CountryCode country, Hazard hazard) =>
        Created(await Send(new ImportEventOutlines(country, hazard, await Request.ToUploadAsync())));
}
