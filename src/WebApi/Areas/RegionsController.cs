using FloodPlatform.Application.Areas;

namespace FloodPlatform.WebApi.Areas;

[Tags("Areas")]
[Route("v1/regions")]
public sealed class RegionsController : ApiController
{
    /// <summary>List the regions</summary>
    [HttpGet, Open, CachedRead(DataKinds.Areas)]
    public async Task<Page<RegionReply>> List([FromQuery] Paging paging) =>
        paging.ToRequest().CutByPosition(await Send(new ListRegions())).Select(view => RegionReply.Of(view.Region));

    /// <summary>Create or change a region</summary>
    [HttpPut("{region}"), Sends<SetUpRegion>]
    public async Task<RegionReply> SetUp(string region, RegionBody body) => RegionReply.Of(await Send(body.ToCommand(region)));

    /// <summary>Load a region's areas from GeoJSON or a zipped Shapefile, all or nothing</summary>
    /// <remarks>Upserts by area_id. Each other form field names the property of the file that holds it.</remarks>
    [HttpPost("{region}/areas"), Sends<ImportRegionAreas>, FileUpload]
    public async Task<ImportReply> ImportAreas(string region, [FromForm] RegionAreasForm form) =>
        ImportReply.Of(await Send(form.ToCommand(region)));
}
