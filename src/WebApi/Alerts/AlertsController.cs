using FloodPlatform.Application.Alerts;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.OpenApi;

namespace FloodPlatform.WebApi.Alerts;

[Tags("Alerts")]
[Route("v1/alerts")]
public sealed class AlertsController : ApiController
{
    private const DataKinds Shows = DataKinds.Alerts | DataKinds.Floods | DataKinds.Forecasts;

    private const string Example = """
        <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">
          <identifier>example-1</identifier><sender>met.vdl.example</sender><sent>2031-03-09T06:00:00-01:00</sent>
          <status>Test</status><msgType>Alert</msgType><scope>Public</scope>
          <info><category>Met</category><event>Heavy rain</event><urgency>Expected</urgency><severity>Moderate</severity><certainty>Likely</certainty>
            <area><areaDesc>Middlevale</areaDesc><circle>10.4,-29.4 20</circle></area></info>
        </alert>
        """;

    /// <summary>List the alerts that are valid or upcoming: official ones, and those issued here</summary>
    /// <param name="lang">The language to show if the alert has it; else English, else its first.</param>
    /// <param name="format">json, or geojson for a FeatureCollection of the same items with their shapes.</param>
    [HttpGet, TokenOptional, Costly(OnlyWith = "at"), CachedRead(Shows, MaxAgeSeconds = 1)]
    [ProducesResponseType<AlertPage>(200)]
    public async Task<IActionResult> List(
        [FromQuery] PlaceFilter place,
        [FromQuery] AlertFilter filter,
        [FromQuery] Paging paging,
        string? lang,
        string? format
    )
    {
        var (page, freshness) = await Send(filter.ToQuery(place, paging));
        return FormatChoice.Is(format, "geojson")
            ? Formatted(
                new FeatureList([.. page.Items.Select(item => new Feature(item.Shape, AlertReply.Of(item, lang)))])
                {
                    Members = new { page.NextCursor, freshness },
                },
                GeoJsonFormatter.MediaType
            )
            : Ok(new AlertPage([.. page.Items.Select(item => AlertReply.Of(item, lang))], page.NextCursor, freshness));
    }

    /// <summary>Get an alert's CAP document; a received one byte for byte</summary>
    /// <param name="lang">Picks among translations that came as separate documents.</param>
    [HttpGet("{id:long}.xml"), TokenOptional]
    [ProducesResponseType<FileResult>(200, "application/cap+xml")]
    public async Task<IActionResult> GetDocument(long id, string? lang)
    {
        // It is somebody else's markup, served from our address.
        Response.Headers.ContentSecurityPolicy = "sandbox; default-src 'none'";
        return File(await Send(new GetAlertDocument(id, lang)), "application/cap+xml");
    }

    /// <summary>Take in a CAP document, as a polled source's would be</summary>
    [
        HttpPost,
        Sends<PostAlert>,
        RequestSizeLimit(16 * BodyLimits.Megabyte),
        DocumentedBody(typeof(string), "application/xml", Example = Example)
    ]
    [RawBody, ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> Post() => Created201(await Send(new PostAlert(await Request.BytesAsync())));
}
