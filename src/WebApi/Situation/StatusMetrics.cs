using System.Diagnostics.Metrics;
using FloodPlatform.Application.Situation;

namespace FloodPlatform.WebApi.Situation;

/// <summary>Gauges of the service's status, which is read afresh for each scrape.</summary>
public sealed class StatusMetrics
{
    private readonly IServiceProvider _services;
    private readonly RequestDelegate _exporter;
    private volatile ServiceStatus? _status;

    public StatusMetrics(IServiceProvider services, IMeterFactory meters)
    {
        (_services, _exporter) = (services, new ApplicationBuilder(services).UseOpenTelemetryPrometheusScrapingEndpoint(_ => true).Build());
        var meter = meters.Create(Tracing.Name);
        meter.CreateObservableGauge("floodplatform.database.up", () => _status is null ? 0 : 1);
        Gauge("pipeline.overdue", status =>
            status.Pipelines.Select(pipeline => new Measurement<long>(pipeline.Overdue ? 1 : 0, Tags(pipeline)))
        );
        Gauge("pipeline.last_success_timestamp_seconds", status =>
            status.Pipelines.Select(pipeline => new Measurement<long>(pipeline.LastSuccess?.ToUnixTimeSeconds() ?? 0, Tags(pipeline)))
        );
        Gauge("source.overdue", status => status.Sources.Select(source => new Measurement<long>(source.Overdue ? 1 : 0, Tags(source))));
        Gauge("source.last_success_timestamp_seconds", status =>
            status.Sources.Select(source => new Measurement<long>(source.LastSuccess?.ToUnixTimeSeconds() ?? 0, Tags(source)))
        );
        Gauge("outbox.backlog", status => [new(status.Outbox.Backlog)]);
        Gauge("outbox.failed", status => [new(status.Outbox.Failed)]);

        void Gauge(string name, Func<ServiceStatus, IEnumerable<Measurement<long>>> measure) =>
            meter.CreateObservableGauge($"floodplatform.{name}", () => _status is { } status ? measure(status) : []);
    }

    public async Task ScrapeAsync(HttpContext http)
    {
        try
        {
            _status = await _services.SendAsSystemAsync(new GetStatus(), http.RequestAborted);
        }
        catch (StorageUnavailableException)
        {
            _status = null;
        }

        await _exporter(http);
    }

    private static KeyValuePair<string, object?>[] Tags(PipelineStatus pipeline) =>
        [new("country", pipeline.Country.ToString()), new("hazard", pipeline.Hazard.ToString())];

    private static KeyValuePair<string, object?>[] Tags(SourceStatus source) => [new("source", source.Name)];
}
