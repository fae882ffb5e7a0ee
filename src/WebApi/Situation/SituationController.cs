using System.ComponentModel.DataAnnotations;
using System.Globalization;
using FloodPlatform.Application.Situation;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Weather;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.Hosting;

namespace FloodPlatform.WebApi.Situation;

[Tags("Situation")]
[Route("v1")]
public sealed class SituationController : ApiController
{
    /// <summary>Get what is observed, forecast and warned of at a point or in an area, and how fresh each of these is</summary>
    /// <param name="area">An area's id or place code, in place of lat and lon.</param>
    /// <param name="adm4">The BMKG village whose weather to add, if the place's own code is not one.</param>
    /// <param name="lang">The language for alerts that have it.</param>
    [HttpGet("situation"), TokenOptional]
    public async Task<SituationReply> GetSituation(double? lat, double? lon, string? area, VillageCode? adm4, string? lang) =>
        area is not null && (lat ?? lon) is not null
            ? throw RefusalException.Invalid("area", "Give either lat and lon, or area")
            : SituationReply.Of(await Send(new GetSituation(area is null ? Boxes.Point(lat, lon) : null, area, adm4)), lang);

    /// <summary>Follow states, forecasts and alerts as server-sent events</summary>
    /// <remarks>The answer never ends, so Swagger UI cannot show it. Events are state, forecast, run, alert and reset.</remarks>
    /// <param name="lastEventId">Resumes after this event.</param>
    [HttpGet("stream"), TokenOptional, Endless]
    [ProducesResponseType<string>(200, EventStreamResult.MediaType)]
    public async Task<IActionResult> Watch(CountryCode? country, string? region, [FromHeader(Name = "Last-Event-ID")] string? lastEventId)
    {
        var after =
            lastEventId is null ? (long?)null
            : long.TryParse(lastEventId, NumberStyles.None, CultureInfo.InvariantCulture, out var position) ? position
            : throw RefusalException.Invalid("Last-Event-ID", "Last-Event-ID must be the id of an earlier event");
        return new EventStreamResult(await Send(new WatchChanges(country, region, after)));
    }

    /// <summary>See whether each pipeline and source is on time, and what waits in the outbox</summary>
    [HttpGet("status")]
    public Task<ServiceStatus> GetStatus() => Send(new GetStatus());

    /// <summary>Hold triggers against the floods that were observed</summary>
    /// <param name="hazard">floods if absent.</param>
    /// <param name="format">json or csv.</param>
    /// <param name="windowHours">How long after its forecast start a flood still bears a trigger out.</param>
    /// <param name="minState">The least state that counts as a flood.</param>
    [HttpGet("verification")]
    [ProducesResponseType<VerificationReply>(200)]
    public async Task<IActionResult> Verify(
        [Required] string? country,
        Hazard? hazard,
        [FromQuery] WindowFilter period,
        string? format,
        int windowHours = 72,
        int minState = 1
    )
    {
        var query = Fields.Read(read => new VerifyForecasts(
            read.Value<CountryCode>(country),
            hazard ?? Hazard.Floods,
            period.ToWindow(),
            windowHours,
            (FloodState)minState
        ));
        var reply = VerificationReply.Of(query, await Send(query));
        return FormatChoice.Is(format, "csv") ? Formatted(reply.ToTable(), CsvFormatter.MediaType) : Ok(reply);
    }

    /// <summary>Get what the map page shows besides outlines, states and alerts</summary>
    [HttpGet("map"), TokenOptional, CachedRead(DataKinds.Reference | DataKinds.Forecasts | DataKinds.Alerts, MaxAgeSeconds = 5)]
    public async Task<MapReply> GetMap(CountryCode? country) =>
        MapReply.Of(
            await Send(new GetOverview(country)),
            HttpContext.RequestServices.GetRequiredService<Settings>().Map,
            HttpContext.Features.Get<Caller>()?.Grants
        );
}
