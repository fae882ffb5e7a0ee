using System.ComponentModel.DataAnnotations;
using System.Globalization;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Weather;
using FloodPlatform.WebApi.Alerts;
using NetTopologySuite.Geometries;

namespace FloodPlatform.WebApi.Weather;

[Tags("Weather"), Open]
public sealed class WeatherController : ApiController
{
    /// <summary>List the German districts that have a DWD warning, as a bare array of GeoJSON features</summary>
    /// <remarks>X-Data-Age gives the seconds since the last good poll, and X-Data-Stale whether that is a worry. Before the first, the answer is 503.</remarks>
    /// <param name="bbox">north,west,south,east</param>
    /// <param name="events">Names that a district must all have, repeated or separated by commas.</param>
    [HttpGet("weather"), CachedRead(DataKinds.Alerts, MaxAgeSeconds = 1)]
    public async Task<IEnumerable<DistrictFeature>> GetDistricts(string? bbox, [FromQuery] string?[] events)
    {
        var (districts, freshness) = await Send(new GetDistrictWarnings(NorthWestFirst(bbox), [.. events.OfType<string>()]));
        Response.Headers["X-Data-Age"] = freshness.AgeSeconds?.ToString(CultureInfo.InvariantCulture);
        Response.Headers["X-Data-Stale"] = freshness.Overdue ? "true" : "false";
        Response.Headers.AccessControlExposeHeaders = "Link, X-Data-Age, X-Data-Stale";
        return districts.Select(DistrictFeature.Of);
    }

    /// <summary>Get BMKG's forecast for an Indonesian village</summary>
    [HttpGet("v1/weather/forecast")]
    public async Task<VillageReply> GetForecast([Required] string? adm4) =>
        VillageReply.Of(await Send(Fields.Read(read => new GetVillageWeather(read.Value<VillageCode>(adm4)))));

    /// <summary>List BMKG's current warnings</summary>
    /// <param name="lang">id or en.</param>
    [HttpGet("v1/weather/nowcast"), CachedRead(DataKinds.Alerts, MaxAgeSeconds = 1)]
    public async Task<NowcastReply> GetNowcast(string? lang, [FromQuery] Paging paging)
    {
        var (warnings, freshness) = await Send(new GetNowcast());
        var page = paging.ToRequest().CutByPosition(warnings);
        return new NowcastReply(
            page.Items.Select(warning => AlertReply.Of(warning, lang)),
            page.NextCursor,
            Credits.Bmkg,
            freshness.LastSuccess,
            freshness.Overdue
        );
    }

    /// <summary>MVC reads an empty value as none, but it is no box.</summary>
    private Envelope? NorthWestFirst(string? bbox) =>
        !Request.Query.ContainsKey(nameof(bbox)) ? null
        : Boxes.Numbers(bbox ?? "") is [var north, var west, var south, var east]
        && Shape.IsPosition(west, north)
        && Shape.IsPosition(east, south)
        && north > south
        && west < east
            ? new Envelope(west, east, south, north)
        : throw RefusalException.Invalid(
            nameof(bbox),
            "bbox must be north,west,south,east in degrees, with north above south and west below east"
        );
}
