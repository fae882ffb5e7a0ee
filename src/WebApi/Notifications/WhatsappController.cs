using FloodPlatform.Application.Notifications;
using FloodPlatform.WebApi.OpenApi;

namespace FloodPlatform.WebApi.Notifications;

[Tags("Notifications")]
[Route("api/notification/whatsapp"), Open, RequestSizeLimit(BodyLimits.Small)]
public sealed class WhatsappController : ApiController
{
    private const string FormType = "application/x-www-form-urlencoded";

    /// <summary>Take a user's WhatsApp reply from Twilio, which signs the call, and answer it with details</summary>
    [HttpPost("incoming"), DocumentedBody(typeof(string), FormType, Example = "From=whatsapp%3A%2B15550100&Body=yes&MessageSid=SM1")]
    [ProducesResponseType(201)]
    public async Task<IActionResult> Incoming() => await SendAndCreate(new AnswerWhatsapp(await CallAsync()));

    /// <summary>Take Twilio's signed report on a message that we sent</summary>
    [HttpPost("status"), DocumentedBody(typeof(string), FormType, Example = "MessageSid=SM1&MessageStatus=delivered")]
    [ProducesResponseType(201)]
    public async Task<IActionResult> Status(Guid? message) => await SendAndCreate(new ReportWhatsappStatus(await CallAsync(), message));

    /// <summary>The signature covers every field, and the address that Twilio called, which behind a proxy is not the one we see.</summary>
    private async Task<TwilioCall> CallAsync() =>
        new(
            HttpContext.PublicLink(Request.Path + Request.QueryString),
            await Request.FieldsAsync(),
            Request.Headers["X-Twilio-Signature"].ToString()
        );
}
