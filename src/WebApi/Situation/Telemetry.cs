using System.Diagnostics.Metrics;
using FloodPlatform.Application.Situation;
using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace FloodPlatform.WebApi.Situation;

internal sealed class TelemetryOptions
{
    /// <summary>An OTLP/HTTP endpoint such as http://collector:4318/v1/traces. Unset, nothing is traced.</summary>
    public string? TracesUrl { get; set; }
}

internal static class Telemetry
{
    public static IServiceCollection AddTelemetry(this IServiceCollection services, TelemetryOptions options)
    {
        var telemetry = services.AddSingleton<StatusMetrics>().AddOpenTelemetry().ConfigureResource(resource => resource.AddService(Tracing.Name))
            .WithMetrics(metrics => metrics.AddMeter(Tracing.Name, "System.Runtime").AddPrometheusExporter(prometheus => prometheus.ScrapeResponseCacheDurationMilliseconds = 0));
        if (options.TracesUrl is { } url)
        {
            telemetry.WithTracing(traces => traces.AddAspNetCoreInstrumentation().AddSource(Tracing.Name)
                .AddOtlpExporter(exporter => (exporter.Endpoint, exporter.Protocol) = (new Uri(url), OtlpExportProtocol.HttpProtobuf)));
        }

        return services;
    }
}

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
        Gauge("pipeline.overdue", status => status.Pipelines.Select(pipeline => new Measurement<long>(pipeline.Overdue ? 1 : 0, Tags(pipeline))));
        Gauge("pipeline.last_success_timestamp_seconds", status => status.Pipelines.Select(pipeline => new Measurement<long>(pipeline.LastSuccess?.ToUnixTimeSeconds() ?? 0, Tags(pipeline))));
        Gauge("source.overdue", status => status.Sources.Select(source => new Measurement<long>(source.Overdue ? 1 : 0, Tags(source))));
        Gauge("source.last_success_timestamp_seconds", status => status.Sources.Select(source => new Measurement<long>(source.LastSuccess?.ToUnixTimeSeconds() ?? 0, Tags(source))));
        Gauge("outbox.backlog", status => [new(status.Outbox.Backlog)]);
        Gauge("outbox.failed", status => [new(status.Outbox.Failed)]);

        void Gauge(string name, Func<ServiceStatus, IEnumerable<Measurement<long>>> measure) => meter.CreateObservableGauge($"floodplatform.{name}", () => _status is { } status ? measure(status) : []);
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

    private static KeyValuePair<string, object?>[] Tags(PipelineStatus pipeline) => [new("country", pipeline.Country.ToString()), new("hazard", pipeline.Hazard.ToString())];

    private static KeyValuePair<string, object?>[] Tags(SourceStatus source) => [new("source", source.Name)];
}

[Tags("Service")]
public sealed class MetricsController(StatusMetrics metrics) : ApiController
{
    /// <summary>Get the metrics, for Prometheus</summary>
    [HttpGet("metrics")]
    [ProducesResponseType<string>(200, "text/plain")]
    public Task Scrape() => metrics.ScrapeAsync(HttpContext);
}
