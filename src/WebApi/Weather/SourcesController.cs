using FloodPlatform.Application.Weather;

namespace FloodPlatform.WebApi.Weather;

[Tags("Weather")]
[Route("v1/sources")]
public sealed class SourcesController : ApiController
{
    /// <summary>List the sources, with their last success and last error</summary>
    [HttpGet, Sends<ListSources>]
    public async Task<Page<SourceView>> List([FromQuery] Paging paging) => paging.ToRequest().CutByPosition(await Send(new ListSources()));

    /// <summary>Create or change a source</summary>
    [HttpPut("{name}"), Sends<SetUpSource>]
    public Task<SourceView> SetUp(string name, SourceBody body) => Send(body.ToCommand(name));

    /// <summary>Poll a source now, even one that is off, and answer when done</summary>
    [HttpPost("{name}/poll"), Sends<PollSource>]
    public Task<SourceView> Poll(string name) => Send(new PollSource(name));

    /// <summary>Remove a source, which ends its warnings</summary>
    [HttpDelete("{name}"), Sends<RemoveSource>]
    [ProducesResponseType(204)]
    public Task<IActionResult> Remove(string name) => SendForNoContent(new RemoveSource(name));
}
