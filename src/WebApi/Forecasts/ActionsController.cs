using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Forecasts;

[Tags("Early actions and triggers")]
[Route("api")]
public sealed class ActionsController : ApiController
{
    /// <summary>Stop an area's trigger, or resume it</summary>
    [HttpPost("event/toggle-stopped-trigger"), Sends<ToggleStoppedTrigger>]
    [ProducesResponseType(201)]
    public Task<IActionResult> ToggleStopped(EventAreaBody body) =>
        SendAndCreate(Fields.Read(read => new ToggleStoppedTrigger(read.Given(body.EventPlaceCodeId))));

    /// <summary>Raise event areas to a trigger by hand, and notify</summary>
    [HttpPost("events/set-trigger"), Sends<SetManualTrigger>]
    [ProducesResponseType<AffectedReply>(201)]
    public async Task<IActionResult> SetTrigger(ManualTriggerBody body) => Created201(new AffectedReply(await Send(body.ToCommand())));

    /// <summary>Create or change early actions</summary>
    [HttpPost("eap-actions"), Sends<SetUpEarlyActions>]
    [ProducesResponseType(201)]
    public Task<IActionResult> SetUp(EarlyActionsBody body) => SendAndCreate(body.ToCommand());

    /// <summary>Tick or untick an early action in one area</summary>
    [HttpPost("eap-actions/check"), Sends<CheckEarlyAction>]
    [ProducesResponseType<CheckReply>(201)]
    public async Task<IActionResult> Check(CheckBody body) => Created201(CheckReply.Of(await Send(body.ToCommand())));

    /// <summary>Tick early actions from a KoBo form, which sends the country's form secret</summary>
    [HttpPost("eap-actions/check-external/{country}/{hazard}"), TokenOptional, RequestSizeLimit(BodyLimits.Form)]
    [ProducesResponseType<CheckReply>(201)]
    public async Task<IActionResult> CheckExternal(CountryCode country, Hazard hazard, ExternalCheckBody body) =>
        Created201(CheckReply.Of(await Send(body.ToCommand(country, hazard, Request.FormSecret()))));

    /// <summary>List the areas of focus</summary>
    [HttpGet("eap-actions/areas-of-focus")]
    public IEnumerable<AreaOfFocusReply> ListAreasOfFocus() =>
        AreaOfFocus.All.Select(focus => new AreaOfFocusReply(focus, focus.Label, focus.Description, $"{focus}.svg"));
}
