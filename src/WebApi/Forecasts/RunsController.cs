using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.WebApi.Forecasts;

[Tags("Runs")]
[Route("v1")]
public sealed class RunsController(TimeProvider clock) : ApiController
{
    /// <summary>List runs with what each sent, lacks and got wrong, newest first</summary>
    [HttpGet("runs")]
    public async Task<Page<RunReply>> List(CountryCode? country, Hazard? hazard, [FromQuery] Paging paging) =>
        (await Send(new ListRuns(country, hazard, paging.ToRequest()))).Select(RunReply.Of);

    /// <summary>Get one run's report</summary>
    [HttpGet("runs/{id}")]
    public async Task<RunReply> Get(long id) => RunReply.Of(await Send(new GetRun(id)));

    /// <summary>Submit a whole run as one document, applied and finished in one transaction</summary>
    /// <param name="dryRun">Only reports, with status 200.</param>
    /// <param name="key">A repeat with the same key changes nothing and gets the same run.</param>
    [HttpPost("runs"), Sends<SubmitRun>]
    [ProducesResponseType<RunReply>(201), ProducesResponseType<RunReply>(200)]
    public async Task<IActionResult> Submit(RunDocument body, [FromHeader(Name = "Idempotency-Key")] string? key, bool dryRun = false)
    {
        var reply = RunReply.Of(await Send(body.ToCommand(dryRun, key, clock.Now())));
        return dryRun ? Ok(reply with { Id = null }) : Created(FormattableString.Invariant($"/v1/runs/{reply.Id}"), reply);
    }

    /// <summary>List open and closed events with their level, lead time and exposure at each run</summary>
    /// <param name="format">json, or csv for a row per event and run, without paging.</param>
    [HttpGet("events")]
    [ProducesResponseType<Page<EventHistoryReply>>(200)]
    public async Task<IActionResult> ListEvents(
        CountryCode? country,
        Hazard? hazard,
        [FromQuery] WindowFilter window,
        [FromQuery] Paging paging,
        string? format
    )
    {
        var events = await Send(new ListEventHistory(country, hazard, window.ToWindow()));
        return FormatChoice.Is(format, "csv")
            ? Formatted(EventHistoryReply.Table(events), CsvFormatter.MediaType)
            : Ok(paging.ToRequest().CutByPosition(events).Select(EventHistoryReply.Of));
    }
}
