using FloodPlatform.Application.Floods;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.OpenApi;

namespace FloodPlatform.WebApi.Floods;

[Tags("Observed floods")]
[Route("floodgauges"), Open, StrictQuery, CachedRead(DataKinds.Gauges, MaxAgeSeconds = 30)]
public sealed class GaugesController : ApiController
{
    /// <summary>List the gauges with their readings of the last 12 hours</summary>
    [HttpGet]
    [ProducesResponseType<Envelope<GeoFeatures<GaugeProperties>>>(200)]
    public async Task<IActionResult> List(string? admin, string? city, string? format, string? geoformat) =>
        Collection(FloodsQuery.MediaType(format, geoformat), await Send(new GetGauges(FloodsQuery.Selection(admin, city))));

    /// <summary>Get one gauge with its readings of the last 12 hours</summary>
    [HttpGet("{pkey}")]
    [ProducesResponseType<Envelope<GeoFeatures<GaugeProperties>>>(200)]
    public async Task<IActionResult> Get(string pkey, string? format, string? geoformat)
    {
        var mediaType = FloodsQuery.MediaType(format, geoformat);
        var gauges = await Send(new GetGauges(new AreaSelection(null), FloodsQuery.Id(pkey, "pkey")));
        return gauges.Count > 0
            ? Collection(mediaType, gauges)
            : NotFound(
                new
                {
                    statusCode = 404,
                    found = false,
                    result = (object?)null,
                }
            );
    }

    private static ObjectResult Collection(string mediaType, IEnumerable<GaugeView> gauges) =>
        Formatted(
            new FeatureList([.. gauges.Select(view => new Feature(view.Gauge.Shape, GaugeProperties.Of(view)))], InEnvelope: true),
            mediaType
        );
}
