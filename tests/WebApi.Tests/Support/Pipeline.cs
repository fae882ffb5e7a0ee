using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>Acts as a forecast pipeline, and reads back as its dashboard.</summary>
public sealed class Pipeline(Api api, string country, string hazard = "floods")
{
    public const string ExposureRoute = "/api/admin-area-dynamic-data/exposure";

    public Api Api => api;

    public string Country => country;

    public string Hazard => hazard;

    /// <summary>Sent as each call's date; null sends none.</summary>
    public DateTimeOffset? Date { get; set; } = new DateTimeOffset(2031, 3, 1, 7, 0, 0, TimeSpan.Zero);

    public JsonObject Body(object? fields = null) =>
        new
        {
            countryCodeISO3 = country,
            disasterType = hazard,
            date = Date?.ToIso(),
        }.With(fields ?? new { });

    public JsonObject ExposureBody(
        string? name,
        string leadTime,
        string indicator,
        IEnumerable<(string Place, double Amount)> values,
        int level = 2
    ) =>
        Body(
            new
            {
                eventName = name,
                leadTime,
                adminLevel = level,
                dynamicIndicator = indicator,
                exposurePlaceCodes = values.Select(value => new { placeCode = value.Place, amount = value.Amount }),
            }
        );

    public Task<Reply> Exposure(
        string? name,
        string leadTime,
        string indicator,
        IEnumerable<(string Place, double Amount)> values,
        int level = 2
    ) => api.Post(ExposureRoute, ExposureBody(name, leadTime, indicator, values, level));

    /// <summary>Exposure and then one alert value, as the 2024 pipelines send an event.</summary>
    public async Task SendA(string? name, string leadTime, double alert, params (string Place, double Exposed)[] areas)
    {
        await Exposure(name, leadTime, MainIndicator, areas);
        await Exposure(name, leadTime, "alert_threshold", areas.Select(area => (area.Place, alert)));
    }

    /// <summary>Exposure, severity and trigger, as the 2026 pipelines do.</summary>
    public async Task SendB(string? name, string leadTime, double severity, double trigger, params (string Place, double Exposed)[] areas)
    {
        await Exposure(name, leadTime, MainIndicator, areas);
        await Exposure(name, leadTime, "forecast_severity", areas.Select(area => (area.Place, severity)));
        await Exposure(name, leadTime, "forecast_trigger", areas.Select(area => (area.Place, trigger)));
    }

    public Task AllClear(string leadTime = "1-day") => SendA(null, leadTime, 0, ("A", 0), ("B", 0), ("C", 0));

    /// <param name="days">A character a day from day 0: "-" quiet, "W" warning, "T" trigger.</param>
    public Task<Reply> Timeline(string? name, string days) =>
        api.Post(
            "/api/event/triggers-per-leadtime",
            Body(
                new
                {
                    eventName = name,
                    triggersPerLeadTime = days.Select(
                        (state, day) =>
                            new
                            {
                                leadTime = FormattableString.Invariant($"{day}-day"),
                                triggered = state != '-',
                                thresholdReached = state == 'T',
                            }
                    ),
                }
            )
        );

    public Task<Reply> Points(string category, string key, string? leadTime, params (object Fid, object? Value)[] values) =>
        api.Post(
            "/api/point-data/dynamic",
            Body(
                new
                {
                    pointDataCategory = category,
                    key,
                    leadTime,
                    dynamicPointData = values.Select(value => new { fid = value.Fid, value = value.Value }),
                }
            )
        );

    public Task<Reply> Raster(string leadTime, byte[] bytes, string prefix = "flood_extent") =>
        api.Upload($"/api/admin-area-dynamic-data/raster/{hazard}", "file", $"{prefix}_{leadTime}_{country}.tif", bytes);

    public Task<Reply> GetRaster(string leadTime) => api.Send("GET", $"/api/admin-area-dynamic-data/raster/{hazard}/{country}/{leadTime}");

    public Task<Reply> Finish() => api.Post("/api/events/process", Body(), 200);

    public async Task<JsonNode> DryRun() => (await api.Post("/api/notification/send?isApiTest=true", Body())).Json;

    public async Task<string?> Email() => (string?)(await DryRun())["activeEvents"]!["email"];

    public void Wait(double days = 0, double hours = 0) => Date = Date!.Value.AddDays(days).AddHours(hours);

    public Task<JsonNode> Events() => api.Get($"/api/event/{country}/{hazard}");

    public Task<JsonNode> EventsB() => api.Get($"/api/event?countryCodeISO3={country}&disasterType={hazard}");

    public Task<JsonNode> Areas(int level = 2, string query = "") =>
        api.Get(FormattableString.Invariant($"/api/event/triggered-areas/{country}/{level}/{hazard}{query}"));

    public async Task<JsonNode> Map(int level = 2, string query = "") =>
        (await api.Get(FormattableString.Invariant($"/api/admin-areas/{country}/{hazard}/{level}{query}"))).Properties();

    public Task<JsonNode> Layer(string indicator, string query = "") =>
        api.Get($"/api/admin-area-dynamic-data/{country}/2/{indicator}/{hazard}{query}");

    public Task<JsonNode> Log() => api.Get($"/api/event/activation-log?countryCodeISO3={country}&disasterType={hazard}");

    /// <summary>The timeline as, for example, "1-day:- 2-day:W 3-day:T".</summary>
    public async Task<string> Outlook(string query = "")
    {
        var flags = (await api.Get($"/api/event/triggers/{country}/{hazard}{query}")).AsObject();
        return string.Join(
            ' ',
            flags
                .Where(flag => flags.ContainsKey($"{flag.Key}-thresholdReached"))
                .Select(flag =>
                    $"{flag.Key}:{((string?)flags[$"{flag.Key}-thresholdReached"] == "1" ? "T" : (string?)flag.Value == "1" ? "W" : "-")}"
                )
        );
    }

    private string MainIndicator => TextValue.Parse<Domain.Forecasts.Hazard>(hazard).MainIndicator;
}
