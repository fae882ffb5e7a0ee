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

namespace FloodPlatform.Application.Common;

/// <summary>
/// Compare free text, such as event names and place codes, in memory: SQL Server ignores trailing
/// spaces under every collation.
/// </summary>
public interface IDatabase
{
    DbSet<User> Users { get; }

    DbSet<Country> Countries { get; }

    DbSet<Region> Regions { get; }

    DbSet<Area> Areas { get; }

    DbSet<StaticIndicator> StaticIndicators { get; }

    DbSet<EventOutline> EventOutlines { get; }

    DbSet<FloodReport> FloodReports { get; }

    DbSet<Gauge> Gauges { get; }

    DbSet<GaugeReading> GaugeReadings { get; }

    DbSet<HazardDefinition> HazardDefinitions { get; }

    DbSet<Forecast> Forecasts { get; }

    DbSet<Layer> Layers { get; }

    DbSet<SentTimeline> Timelines { get; }

    DbSet<StormTrack> Tracks { get; }

    DbSet<ForecastEvent> Events { get; }

    DbSet<EventArea> EventAreas { get; }

    DbSet<EarlyAction> EarlyActions { get; }

    DbSet<ForecastRun> Runs { get; }

    DbSet<RunCall> RunCalls { get; }

    DbSet<IndicatorRecord> IndicatorRecords { get; }

    DbSet<LayerRecord> LayerRecords { get; }

    DbSet<PointAsset> Points { get; }

    DbSet<PointValues> PointValues { get; }

    DbSet<LineSet> LineSets { get; }

    DbSet<LineAsset> Lines { get; }

    DbSet<LineExposure> LineExposures { get; }

    DbSet<MapImage> MapImages { get; }

    DbSet<Raster> Rasters { get; }

    DbSet<Alert> Alerts { get; }

    DbSet<AlertDocument> AlertDocuments { get; }

    DbSet<AlertEnding> AlertEndings { get; }

    DbSet<AlertChain> AlertChains { get; }

    DbSet<Source> Sources { get; }

    DbSet<RequestBudget> RequestBudgets { get; }

    DbSet<VillageForecast> VillageForecasts { get; }

    DbSet<Notification> Notifications { get; }

    DbSet<Delivery> Deliveries { get; }

    DbSet<Subscription> Subscriptions { get; }

    DbSet<ChangeSet> ChangeSets { get; }

    DbSet<Lapse> Lapses { get; }

    /// <summary>By spatial index: all that meet the box, and perhaps some that only come near. <see cref="SpatialEntity.Meets"/> tells them apart.</summary>
    IQueryable<T> Near<T>(Envelope box)
        where T : SpatialEntity;

    /// <summary>
    /// Waits until no other command, on any instance, is changing the scope, and raises its version.
    /// A command does this before it reads what it is going to change.
    /// </summary>
    /// <returns>The new version.</returns>
    Task<long> LockAsync(DataScope scope, CancellationToken cancellationToken);

    Task<long> VersionOfAsync(DataScope scope, CancellationToken cancellationToken);

    /// <summary>Makes changes visible to this command's own later queries. The end of the command saves the rest.</summary>
    Task FlushAsync(CancellationToken cancellationToken);
}
