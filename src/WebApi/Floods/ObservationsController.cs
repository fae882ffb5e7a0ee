using FloodPlatform.Application.Floods;

namespace FloodPlatform.WebApi.Floods;

[Tags("Observed floods")]
public sealed class ObservationsController : ApiController
{
    /// <summary>Record gauge readings, which /floodgauges shows</summary>
    [HttpPost("v1/gauges/readings"), Sends<RecordGaugeReadings>]
    [ProducesResponseType(201)]
    public Task<IActionResult> RecordReadings(GaugeReadingsBody body) => SendAndCreate(body.ToCommand());

    /// <summary>Bring the current states of another /floods service along, with their times</summary>
    [HttpPost("v1/areas/states"), Sends<ImportFloodStates>]
    public Task<StateImport> ImportStates(StatesBody body) => Send(body.ToCommand());

    /// <summary>Read the audit log of an area's state, newest first</summary>
    [HttpGet("v1/areas/{areaId}/history")]
    public Task<Page<HistoryEntry>> GetHistory(long areaId, [FromQuery] Paging paging) =>
        Send(new GetAreaHistory(areaId, paging.ToRequest()));
}
