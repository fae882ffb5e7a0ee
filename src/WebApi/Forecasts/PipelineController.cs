using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Notifications;

namespace FloodPlatform.WebApi.Forecasts;

[Tags("Pipelines")]
[Route("api")]
public sealed class PipelineController : ApiController
{
    /// <summary>Upload one indicator for many areas</summary>
    [HttpPost("admin-area-dynamic-data/exposure"), Sends<UploadExposure>]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> UploadExposure(ExposureBody body) => Created(await Send(body.ToCommand()));

    /// <summary>Upload an event's alert timeline</summary>
    [HttpPost("event/triggers-per-leadtime"), Sends<UploadTimeline>]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> UploadTriggers(TriggersBody body) => Created(await Send(body.ToCommand()));

    /// <summary>Upload an event's alert timeline, under its newer names</summary>
    [HttpPost("event/alerts-per-lead-time"), Sends<UploadTimeline>]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> UploadAlerts(AlertsBody body) => Created(await Send(body.ToCommand()));

    /// <summary>Upload a storm's track</summary>
    [HttpPost("typhoon-track"), Sends<UploadTrack>]
    [ProducesResponseType<Receipt>(201)]
    public async Task<IActionResult> UploadTrack(TrackBody body) => Created(await Send(body.ToCommand()));

    /// <summary>Finish a run without notifying: derive its events and close the others</summary>
    [HttpPost("event/close-events"), Sends<FinishRun>]
    [ProducesResponseType<Receipt>(201)]
    public Task<IActionResult> CloseEvents(FinishBody body) => FinishAsync(body, Announce.Nothing, StatusCodes.Status201Created);

    /// <summary>Finish a run and notify</summary>
    [HttpPost("notification/send"), Sends<FinishRun>]
    [ProducesResponseType<DryRunReply>(201)]
    public Task<IActionResult> SendNotification(FinishBody body, [FromQuery] DryRunFlags dryRun) =>
        FinishAsync(body, dryRun.Or(Announce.Changes), StatusCodes.Status201Created);

    /// <summary>Finish a run and notify, under the newer name</summary>
    [HttpPost("events/process"), Sends<FinishRun>]
    [ProducesResponseType<DryRunReply>(200)]
    public Task<IActionResult> Process(FinishBody body, [FromQuery] DryRunFlags dryRun) =>
        FinishAsync(body, dryRun.Or(Announce.Changes), StatusCodes.Status200OK);

    /// <summary>Notify of the open events, even if that has been done in this period</summary>
    [HttpPost("events/notify"), Sends<NotifyNow>]
    [ProducesResponseType<DryRunReply>(201)]
    public async Task<IActionResult> Notify(FinishBody body, [FromQuery] DryRunFlags dryRun)
    {
        var announce = dryRun.Or(Announce.Always);
        return Reply(await Send(body.ToNotification(announce)), announce, StatusCodes.Status201Created);
    }

    private async Task<IActionResult> FinishAsync(FinishBody body, Announce announce, int status) =>
        Reply(await Send(body.ToCommand(announce)), announce, status);

    private IActionResult Reply(Announcement announcement, Announce announce, int status) =>
        announce == Announce.DryRun ? StatusCode(status, DryRunReply.Of(announcement))
        : announcement.Warnings.Count > 0 ? StatusCode(status, new Receipt(announcement.Warnings))
        : StatusCode(status);
}
