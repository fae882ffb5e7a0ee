using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Forecasts;

[Tags("Forecast events")]
[Route("api/event"), CachedRead(DataKinds.Forecasts | DataKinds.Reference, MaxAgeSeconds = 60)]
public sealed class EventsController : ApiController
{
    /// <summary>Summarise the open events of one forecast</summary>
    [HttpGet("{country}/{hazard}")]
    public async Task<IEnumerable<EventSummary>> Summarise(CountryCode country, Hazard hazard) =>
        (await Send(new ListEvents(country, hazard))).Select(EventSummary.Of);

    /// <summary>List open events with their areas</summary>
    [HttpGet]
    public async Task<IEnumerable<EventReply>> List(CountryCode? countryCodeISO3, Hazard? disasterType) =>
        (await Send(new SearchEvents(countryCodeISO3, disasterType))).Select(EventReply.Of);

    /// <summary>List the alerting areas of one level, most exposed first</summary>
    [HttpGet("triggered-areas/{country}/{level}/{hazard}")]
    public async Task<IEnumerable<TriggeredAreaReply>> ListTriggeredAreas(
        CountryCode country,
        int level,
        Hazard hazard,
        EventName? eventName,
        LeadTime? leadTime
    ) =>
        TriggeredAreaReply.Affected(
            await Send(new ListEventAreas(country, hazard, level, new EventFilter(eventName ?? default, leadTime))),
            hazard
        );

    /// <summary>List the areas that are at their event's highest alert level</summary>
    [HttpGet("alert-areas/{country}/{level}/{hazard}")]
    public async Task<IEnumerable<AlertAreaReply>> ListAlertAreas(CountryCode country, int level, Hazard hazard, EventName? eventName) =>
        AlertAreaReply.AtHighestLevel(await Send(new ListEventAreas(country, hazard, level, new EventFilter(eventName ?? default))));

    /// <summary>Get the alert timeline, as "3-day" and "3-day-thresholdReached" flags</summary>
    [HttpGet("triggers/{country}/{hazard}")]
    public async Task<Dictionary<string, string>> GetTriggers(CountryCode country, Hazard hazard, EventName? eventName) =>
        UploadDateReply.TimelineFlags(await Send(new GetForecastStanding(country, hazard, eventName ?? default)), "thresholdReached");

    /// <summary>Get the alert timeline, as "3-day" and "3-day-forecastTrigger" flags</summary>
    [HttpGet("alerts/{country}/{hazard}")]
    public async Task<Dictionary<string, string>> GetAlerts(CountryCode country, Hazard hazard, EventName? eventName) =>
        UploadDateReply.TimelineFlags(await Send(new GetForecastStanding(country, hazard, eventName ?? default)), "forecastTrigger");

    /// <summary>Get the time of the latest upload, and whether the pipeline is overdue</summary>
    [HttpGet("recent-date/{country}/{hazard}"), HttpGet("last-upload-date/{country}/{hazard}")]
    public async Task<UploadDateReply> GetUploadDate(CountryCode country, Hazard hazard) =>
        UploadDateReply.Of(await Send(new GetForecastStanding(country, hazard)));

    /// <summary>List every event area, open or closed, newest first</summary>
    [HttpGet("activation-log")]
    public async Task<IEnumerable<ActivationReply>> GetActivationLog(CountryCode? countryCodeISO3, Hazard? disasterType) =>
        (await Send(new GetActivationLog(countryCodeISO3, disasterType))).Select(ActivationReply.Of);
}
