using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Identity;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Application.Rasters;
using FloodPlatform.Application.Situation;
using FloodPlatform.Application.Weather;
using FloodPlatform.Infrastructure.Alerts;
using FloodPlatform.Infrastructure.Areas;
using FloodPlatform.Infrastructure.Formats;
using FloodPlatform.Infrastructure.Identity;
using FloodPlatform.Infrastructure.Notifications;
using FloodPlatform.Infrastructure.Persistence;
using FloodPlatform.Infrastructure.Rasters;
using FloodPlatform.Infrastructure.Weather;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace FloodPlatform.Infrastructure;

public static class DependencyInjection
{
    public static IServiceCollection AddInfrastructure(this IServiceCollection services, DatabaseAddress database)
    {
        services.TryAddSingleton(TimeProvider.System);

        var provider = database.CreateProvider();
        provider.BeginBuildingModel();
        services.AddSingleton(_ => provider);
        services.TryAddScoped(_ => provider.CreateContext());
        services.AddSingleton<WriteQueues>();
        services.AddScoped<JobClaims>();
        services.AddScoped<Transactions>();
        services.AddScoped<ITransactions>(scope => scope.GetRequiredService<Transactions>());
        services.AddScoped<IDatabase, Database>();
        services.AddScoped<DatabaseStartup>();
        services.AddSingleton<DataChanges>();
        services.AddSingleton<IDataChanges>(root => root.GetRequiredService<DataChanges>());
        services.AddHostedService<DataChangeWatcher>();
        services.AddHostedService(root => new ClaimedJob<PruneUploads>(TimeSpan.FromHours(1), root));

        services.AddSingleton<IPasswordHasher, IdentityPasswordHasher>();
        services.AddSingleton<JwtTokens>();
        services.AddSingleton<ITokens>(root => root.GetRequiredService<JwtTokens>());

        services.AddSingleton<IBoundaryReader, BoundaryReader>();
        services.AddSingleton<ITableReader, CsvTableReader>();
        services.AddSingleton<IRasterReader, GeoTiffReader>();
        services.AddScoped<IFileStore, ChunkedFileStore>();

        Fetcher.Register(services.AddSingleton<Fetcher>());
        services.AddSingleton<ICapReader, CapReader>();
        services.AddSingleton<IHarvester, FeedHarvester>();
        services.AddSingleton<IHarvester, DwdCapHarvester>();
        services.AddSingleton<IHarvester, DwdWfsHarvester>();
        services.AddSingleton<IVillageWeatherClient, BmkgForecastClient>();
        services.AddHostedService<SourceSchedule>();

        services.AddSingleton<ICapWriter, CapWriter>();
        services.AddHostedService(root => new ClaimedJob<RenewAlerts>(TimeSpan.FromMinutes(1), root));

        services.AddHostedService(root => new ClaimedJob<ReportOverdue>(TimeSpan.FromMinutes(1), root));
        services.AddHostedService(root => new ClaimedJob<PruneChanges>(TimeSpan.FromHours(1), root));
        services.AddSingleton<IEmailWriter, EmailWriter>();
        services.AddHostedService<TemplateWarmUp>();
        services.AddChannel<SmtpSender>().AddChannel<TwilioSender>().AddChannel<WebhookSender>();
        services.AddSingleton<ITwilioSignatures>(root => root.GetRequiredService<TwilioSender>());
        services.AddSingleton<IWebhookTargets>(root => root.GetRequiredService<WebhookSender>());
        return services;
    }

    private static IServiceCollection AddChannel<TSender>(this IServiceCollection services)
        where TSender : class, IChannelSender =>
        services
            .AddSingleton<TSender>()
            .AddSingleton<IChannelSender>(root => root.GetRequiredService<TSender>())
            .AddHostedService<OutboxWorker<TSender>>();
}
