using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Floods;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Identity;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Application.Rasters;
using FloodPlatform.Application.Situation;
using FloodPlatform.Application.Weather;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace FloodPlatform.Application;

public static class DependencyInjection
{
    public static IServiceCollection AddApplication(this IServiceCollection services)
    {
        var assembly = typeof(DependencyInjection).Assembly;
        ValidatorOptions.Global.LanguageManager.Enabled = false;
        services.AddAutoMapper(assembly);
        services.AddValidatorsFromAssembly(assembly, ServiceLifetime.Singleton, includeInternalTypes: true);
        services.AddMediatR(mediator =>
            mediator
                .RegisterServicesFromAssembly(assembly)
                .AddOpenBehavior(typeof(TracingBehaviour<,>))
                .AddOpenBehavior(typeof(AuthorisationBehaviour<,>))
                .AddOpenBehavior(typeof(ValidationBehaviour<,>))
                .AddOpenBehavior(typeof(TransactionBehaviour<,>))
        );

        services.TryAddSingleton(new AlertOptions());
        services.AddSingleton(typeof(LiveValue<>));
        services.AddSingleton<BmkgBudget>();
        services.AddSingleton<VillageForecasts>();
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
        services.AddScoped<AlertRegister>();
        services.AddScoped<AlertBoardReader>();
        services.AddScoped<HarvestStore>();
        services.AddScoped<AlertIssuer>();
        services.AddScoped<ForecastAlerts>();
        services.AddScoped<Newsroom>();
        services.AddScoped<WebhookNews>();
        services.AddScoped<Outbox>();
        services.AddScoped<Announcer>();
        services.AddScoped<ChangeJournal>();
        services.AddScoped<ForecastNews>();
        services.AddScoped<FloodBoardReader>();
        services.AddScoped<ForecastBoardReader>();
        services.AddSingleton<ChangeReader>();
        services.AddSingleton<FloodReportQueue>();
        services.AddScoped<FloodLog>();
        services.AddScoped<RecentChangesLoader>();
        return services;
    }
}
