using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;
using FloodPlatform.Domain.Notifications;
using FloodPlatform.Domain.Rasters;
using FloodPlatform.Domain.Situation;
using FloodPlatform.Domain.Weather;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Persistence;

internal sealed class Database(FloodContext context, Transactions transactions, DatabaseProvider provider) : IDatabase
{
    public DbSet<User> Users => context.Set<User>();

    public DbSet<Country> Countries => context.Set<Country>();

    public DbSet<Region> Regions => context.Set<Region>();

    public DbSet<Area> Areas => context.Set<Area>();

    public DbSet<StaticIndicator> StaticIndicators => context.Set<StaticIndicator>();

    public DbSet<EventOutline> EventOutlines => context.Set<EventOutline>();

    public DbSet<FloodReport> FloodReports => context.Set<FloodReport>();

    public DbSet<Gauge> Gauges => context.Set<Gauge>();

    public DbSet<GaugeReading> GaugeReadings => context.Set<GaugeReading>();

    public DbSet<HazardDefinition> HazardDefinitions => context.Set<HazardDefinition>();

    public DbSet<Forecast> Forecasts => context.Set<Forecast>();

    public DbSet<Layer> Layers => context.Set<Layer>();

    public DbSet<SentTimeline> Timelines => context.Set<SentTimeline>();

    public DbSet<StormTrack> Tracks => context.Set<StormTrack>();

    public DbSet<ForecastEvent> Events => context.Set<ForecastEvent>();

    public DbSet<EventArea> EventAreas => context.Set<EventArea>();

    public DbSet<EarlyAction> EarlyActions => context.Set<EarlyAction>();

    public DbSet<ForecastRun> Runs => context.Set<ForecastRun>();

    public DbSet<RunCall> RunCalls => context.Set<RunCall>();

    public DbSet<IndicatorRecord> IndicatorRecords => context.Set<IndicatorRecord>();

    public DbSet<LayerRecord> LayerRecords => context.Set<LayerRecord>();

    public DbSet<PointAsset> Points => context.Set<PointAsset>();

    public DbSet<PointValues> PointValues => context.Set<PointValues>();

    public DbSet<LineSet> LineSets => context.Set<LineSet>();

    public DbSet<LineAsset> Lines => context.Set<LineAsset>();

    public DbSet<LineExposure> LineExposures => context.Set<LineExposure>();

    public DbSet<MapImage> MapImages => context.Set<MapImage>();

    public DbSet<Raster> Rasters => context.Set<Raster>();

    public DbSet<Alert> Alerts => context.Set<Alert>();

    public DbSet<AlertDocument> AlertDocuments => context.Set<AlertDocument>();

    public DbSet<AlertEnding> AlertEndings => context.Set<AlertEnding>();

    public DbSet<AlertChain> AlertChains => context.Set<AlertChain>();

    public DbSet<Source> Sources => context.Set<Source>();

    public DbSet<RequestBudget> RequestBudgets => context.Set<RequestBudget>();

    public DbSet<VillageForecast> VillageForecasts => context.Set<VillageForecast>();

    public DbSet<Notification> Notifications => context.Set<Notification>();

    public DbSet<Delivery> Deliveries => context.Set<Delivery>();

    public DbSet<Subscription> Subscriptions => context.Set<Subscription>();

    public DbSet<ChangeSet> ChangeSets => context.Set<ChangeSet>();

    public DbSet<Lapse> Lapses => context.Set<Lapse>();

    public IQueryable<T> Near<T>(Envelope box)
        where T : SpatialEntity => provider.Near(context.Set<T>(), box);

    public Task<long> LockAsync(DataScope scope, CancellationToken cancellationToken) => transactions.LockAsync(scope, cancellationToken);

    public Task<long> VersionOfAsync(DataScope scope, CancellationToken cancellationToken) =>
        transactions.VersionOfAsync(scope, cancellationToken);

    public Task FlushAsync(CancellationToken cancellationToken) => transactions.FlushAsync(cancellationToken);
}
