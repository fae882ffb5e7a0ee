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
        var telemetry = services
            .AddSingleton<StatusMetrics>()
            .AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(Tracing.Name))
            .WithMetrics(metrics =>
                metrics
                    .AddMeter(Tracing.Name, "System.Runtime")
                    .AddPrometheusExporter(prometheus => prometheus.ScrapeResponseCacheDurationMilliseconds = 0)
            );
        if (options.TracesUrl is { } url)
        {
            telemetry.WithTracing(traces =>
                traces
                    .AddAspNetCoreInstrumentation()
                    .AddSource(Tracing.Name)
                    .AddOtlpExporter(exporter => (exporter.Endpoint, exporter.Protocol) = (new Uri(url), OtlpExportProtocol.HttpProtobuf))
            );
        }

        return services;
    }
}
