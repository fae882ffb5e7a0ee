namespace FloodPlatform.WebApi.Situation;

[Tags("Service")]
public sealed class MetricsController(StatusMetrics metrics) : ApiController
{
    /// <summary>Get the metrics, for Prometheus</summary>
    [HttpGet("metrics")]
    [ProducesResponseType<string>(200, "text/plain")]
    public Task Scrape() => metrics.ScrapeAsync(HttpContext);
}
