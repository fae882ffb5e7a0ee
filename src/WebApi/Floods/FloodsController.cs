using System.ComponentModel.DataAnnotations;
using FloodPlatform.Application.Floods;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Infrastructure.Floods;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.OpenApi;

namespace FloodPlatform.WebApi.Floods;

[Tags("Observed floods")]
[Route("floods"), StrictQuery]
public sealed class FloodsController(TimeProvider clock) : ApiController
{
    /// <summary>Get the areas and their flood states, as TopoJSON, GeoJSON or an Atom feed of CAP alerts</summary>
    /// <remarks>The schema shown is that of geoformat=geojson. In TopoJSON the areas are in result.objects.output.</remarks>
    /// <param name="admin">A region or country code; everywhere if absent.</param>
    /// <param name="city">The same as admin.</param>
    /// <param name="level">With a country: the admin level, if not its deepest.</param>
    /// <param name="format">json, or xml with geoformat=cap.</param>
    /// <param name="geoformat">topojson, geojson or cap.</param>
    /// <param name="minimumState">1 to 4; without it dry areas are listed too.</param>
    [HttpGet, Open, CachedRead(DataKinds.Floods, MaxAgeSeconds = 30)]
    [ProducesResponseType<Envelope<GeoFeatures<FloodProperties>>>(200)]
    public async Task<IActionResult> GetMap(
        string? admin,
        string? city,
        string? level,
        string? format,
        string? geoformat,
        [FromQuery(Name = "minimum_state")] string? minimumState
    )
    {
        var query = new GetFloods(FloodsQuery.Selection(admin, city, level), FloodsQuery.MinimumState(minimumState));
        var mediaType = FloodsQuery.MediaType(format, geoformat, allowCap: true);
        var map = await Send(query);
        return Formatted(
            mediaType == FloodFeedFormatter.MediaType
                ? new FloodFeed(map, clock.Now())
                : new FeatureList(
                    [.. map.Areas.Select(area => new Feature(area.Area.Shape, FloodProperties.Encode(area, map.Atlas)))],
                    InEnvelope: true
                ),
            mediaType
        );
    }

    /// <summary>Get the states of the flooded areas, without their outlines</summary>
    [HttpGet("states"), Open, CachedRead(DataKinds.Floods)]
    public async Task<Envelope<IEnumerable<StateRow>>> GetStates(
        string? admin,
        string? city,
        string? level,
        string? format,
        [FromQuery(Name = "minimum_state")] string? minimumState
    )
    {
        FloodsQuery.MediaType(format, null);
        var map = await Send(
            new GetFloods(FloodsQuery.Selection(admin, city, level), FloodsQuery.MinimumState(minimumState) ?? FloodState.Unknown)
        );
        return Envelope.Of(map.Areas.Select(StateRow.Of));
    }

    /// <summary>Get each area's highest state within a window of at most 217 days</summary>
    [HttpGet("archive"), Open, Costly, CachedRead(DataKinds.Floods)]
    public async Task<Envelope<IEnumerable<ArchiveRow>>> GetArchive(
        [Required] string? start,
        [Required] string? end,
        string? admin,
        string? city,
        string? format,
        string? geoformat
    )
    {
        var window = FloodsQuery.Window(start, end, admin, city, format, geoformat);
        return Envelope.Of(FloodHistory.Peaks(await Send(window), window.Start, window.End).Select(ArchiveRow.Of));
    }

    /// <summary>Count the flooded areas on each hour of a window of at most 217 days</summary>
    [HttpGet("timeseries"), Open, Costly, CachedRead(DataKinds.Floods)]
    public async Task<Envelope<IEnumerable<TimeseriesRow>>> GetTimeseries(
        [Required] string? start,
        [Required] string? end,
        string? admin,
        string? city,
        string? format,
        string? geoformat
    )
    {
        var window = FloodsQuery.Window(start, end, admin, city, format, geoformat);
        return Envelope.Of(
            FloodHistory
                .HourlyCounts(await Send(window), window.Start, window.End)
                .Select(hour => new TimeseriesRow(hour.Hour, Envelope.Digits(hour.Count)))
        );
    }

    /// <summary>Set an area's flood state</summary>
    /// <param name="username">Who made the change; logged beside the token's user.</param>
    [HttpPut("{localAreaId}"), Sends<ReportFlood>, JsonSyntaxFirst, DocumentedBody(typeof(StateBody), "application/json")]
    public Task<StateReply> SetState(string localAreaId, string? username) =>
        ReportAsync(FloodsQuery.Id(localAreaId, "localAreaId"), StateBody.Read(HttpContext), username);

    /// <summary>Clear an area's flood state</summary>
    /// <param name="username">Who made the change; logged beside the token's user.</param>
    [HttpDelete("{localAreaId}"), Sends<ReportFlood>]
    public Task<StateReply> ClearState(string localAreaId, string? username) =>
        ReportAsync(FloodsQuery.Id(localAreaId, "localAreaId"), null, username);

    private async Task<StateReply> ReportAsync(long areaId, FloodState? state, string? username)
    {
        await Send(new ReportFlood(areaId, state, username));
        return new StateReply(areaId, (int?)state);
    }
}
