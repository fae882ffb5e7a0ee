using FloodPlatform.Application.Alerts;
using FloodPlatform.Infrastructure.Alerts;

namespace FloodPlatform.WebApi.Alerts;

[Tags("Alerts")]
[Route("v1/alerts"), TokenOptional, CachedRead(DataKinds.Floods | DataKinds.Forecasts, MaxAgeSeconds = 60, HasLinks = true)]
public sealed class AlertFeedsController(TimeProvider clock) : ApiController
{
    /// <summary>Get the CAP messages issued here, as an Atom index for aggregators</summary>
    [HttpGet("feed.atom")]
    [ProducesResponseType<FileResult>(200, "application/atom+xml")]
    public Task<IActionResult> GetAtom() => FeedAsync(AlertFeedFormatter.Atom);

    /// <summary>Get the CAP messages issued here, as an RSS index for aggregators</summary>
    [HttpGet("feed.rss")]
    [ProducesResponseType<FileResult>(200, "application/rss+xml")]
    public Task<IActionResult> GetRss() => FeedAsync(AlertFeedFormatter.Rss);

    private async Task<IActionResult> FeedAsync(string mediaType) =>
        Formatted(new AlertFeed(await Send(new GetAlertFeed()), HttpContext.PublicLink("/v1/alerts"), clock.Now()), mediaType);
}
