using FloodPlatform.Infrastructure.Alerts;
using FloodPlatform.Infrastructure.Floods;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.WebApi.Hosting;
using FloodPlatform.WebApi.OpenApi;
using FloodPlatform.WebApi.Situation;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Formatters;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Options;

namespace FloodPlatform.WebApi;

internal static class DependencyInjection
{
    public static IServiceCollection AddWebApi(this IServiceCollection services, Settings settings)
    {
        services.AddSingleton(settings);
        services.AddSingleton(Options.Create(settings.Forecasts));
        services.AddSingleton(Options.Create(settings.Retention));
        services.AddSingleton(Options.Create(settings.Site));
        services.AddSingleton(Options.Create(settings.Email));
        services.AddSingleton(Options.Create(settings.Whatsapp));
        services.AddSingleton(Options.Create(settings.Webhooks));
        services.AddSingleton<AnonymousLimits>();
        services.AddSingleton(new ResponseStore(settings.Limits.CacheMegabytes * BodyLimits.Megabyte));
        services.Configure<KestrelServerOptions>(kestrel =>
            (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, BodyLimits.Json)
        );
        services.Configure<FormOptions>(form =>
        {
            form.MultipartBodyLengthLimit = long.MaxValue;
            form.ValueLengthLimit = (int)BodyLimits.Json;
            form.MemoryBufferThreshold = (int)BodyLimits.Megabyte;
        });

        services
            .AddMvcCore(mvc => ConfigureMvc(mvc, settings))
            .AddApiExplorer()
            .AddJsonOptions(json => WireJson.Configure(json.JsonSerializerOptions))
            .ConfigureApiBehaviorOptions(api =>
                (api.SuppressMapClientErrors, api.InvalidModelStateResponseFactory) = (true, BindingFaults.Throw)
            );
        services.AddSingleton<IObjectModelValidator, NoModelValidation>();
        return services.AddApiDocumentation().AddTelemetry(settings.Telemetry);
    }

    private static void ConfigureMvc(MvcOptions mvc, Settings settings)
    {
        mvc.Filters.Add(new CallerFilter());
        mvc.Filters.Add(new JsonSizeFilter());
        mvc.ModelBinderProviders.Insert(0, new TextValueBinder());
        mvc.InputFormatters.Add(new FormAsJsonFormatter());
        mvc.OutputFormatters.RemoveType<HttpNoContentOutputFormatter>();
        IOutputFormatter[] formatters =
        [
            new GeoJsonFormatter(WireJson.Options),
            new GeoJsonStreamFormatter(WireJson.Options),
            new TopoJsonFormatter(WireJson.Options, settings.TopoJson.Quantization),
            new FloodFeedFormatter(),
            new AlertFeedFormatter(),
            new CsvFormatter(),
        ];
        Array.ForEach(formatters, formatter => mvc.OutputFormatters.Insert(0, formatter));
    }
}
