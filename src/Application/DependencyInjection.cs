using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Identity;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Application.Rasters;
using Microsoft.Extensions.DependencyInjection;

namespace FloodPlatform.Application;

public static class DependencyInjection
{
    public static IServiceCollection AddApplication(this IServiceCollection services)
    {
        var assembly = typeof(DependencyInjection).Assembly;
        ValidatorOptions.Global.LanguageManager.Enabled = false;
        services.AddAutoMapper(assembly);
        services.AddValidatorsFromAssembly(assembly, ServiceLifetime.Singleton, includeInternalTypes: true);
        services.AddMediatR(mediator => mediator
            .RegisterServicesFromAssembly(assembly)
            .AddOpenBehavior(typeof(AuthorisationBehaviour<,>))
            .AddOpenBehavior(typeof(ValidationBehaviour<,>))
            .AddOpenBehavior(typeof(TransactionBehaviour<,>)));

        services.AddSingleton<AtlasCache>();
        services.AddSingleton<LoginThrottle>();
        services.AddSingleton<RecentLogins>();
        services.AddSingleton<UserCache>();
        services.AddScoped<Caller>();
        services.AddScoped<Authenticator>();
        services.AddScoped<AtlasReader>();
        services.AddScoped<AreaRegistry>();
        services.AddScoped<ForecastDesk>();
        services.AddScoped<FormWebhooks>();
        services.AddScoped<Intake>();
        services.AddScoped<RunJournal>();
        services.AddScoped<RunReporter>();
        services.AddScoped<RasterShelf>();
        services.AddScoped<Announcer>();
        return services;
    }
}
