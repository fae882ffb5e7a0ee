using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Forecasts;

internal sealed class ForecastTables
    : IEntityTypeConfiguration<HazardDefinition>,
        IEntityTypeConfiguration<Forecast>,
        IEntityTypeConfiguration<Layer>,
        IEntityTypeConfiguration<SentTimeline>,
        IEntityTypeConfiguration<StormTrack>,
        IEntityTypeConfiguration<ForecastEvent>,
        IEntityTypeConfiguration<EventArea>,
        IEntityTypeConfiguration<EarlyAction>,
        IEntityTypeConfiguration<ForecastRun>,
        IEntityTypeConfiguration<RunCall>,
        IEntityTypeConfiguration<IndicatorRecord>,
        IEntityTypeConfiguration<LayerRecord>
{
    public void Configure(EntityTypeBuilder<HazardDefinition> builder) =>
        builder.ToTable("HazardDefinitions").HasKey(definition => definition.Hazard);

    public void Configure(EntityTypeBuilder<Forecast> builder)
    {
        builder.ToTable("Forecasts").HasKey(forecast => new { forecast.Country, forecast.Hazard });
        builder.Property(forecast => forecast.Outlook).AsJson();
        builder.Property(forecast => forecast.Senders).AsJson();
    }

    public void Configure(EntityTypeBuilder<Layer> builder) => builder.AsUploadTable("Layers").Property(layer => layer.Values).AsJson();

    public void Configure(EntityTypeBuilder<SentTimeline> builder) =>
        builder.AsUploadTable("Timelines").Property(sent => sent.Timeline).AsJson();

    public void Configure(EntityTypeBuilder<StormTrack> builder) =>
        builder.AsUploadTable("Tracks").Property(track => track.Points).AsJson();

    public void Configure(EntityTypeBuilder<ForecastEvent> builder)
    {
        builder
            .ToTable("Events")
            .HasIndex(item => new
            {
                item.Country,
                item.Hazard,
                item.IsClosed,
            });
        builder.Property(item => item.Id).ValueGeneratedNever();
        builder.HasMany(item => item.Areas).WithOne().HasForeignKey(area => area.EventId);
        builder.Ignore(item => item.ShownAreas);
        builder.Property(item => item.History).AsJson();
    }

    public void Configure(EntityTypeBuilder<EventArea> builder)
    {
        builder.ToTable("EventAreas").Property(area => area.Id).ValueGeneratedNever();
        builder.Property(area => area.Checks).AsJson();
    }

    public void Configure(EntityTypeBuilder<EarlyAction> builder)
    {
        builder
            .ToTable("EarlyActions")
            .HasIndex(action => new
            {
                action.Country,
                action.Hazard,
                action.Action,
            })
            .IsUnique();
        builder.Property(action => action.Label).HasMaxLength(2000);
        builder.Property(action => action.Month).AsJson();
    }

    public void Configure(EntityTypeBuilder<ForecastRun> builder) =>
        builder
            .ToTable("Runs")
            .HasIndex(run => new
            {
                run.Country,
                run.Hazard,
                run.Id,
            });

    public void Configure(EntityTypeBuilder<RunCall> builder)
    {
        builder.ToTable("RunCalls").HasOne<ForecastRun>().WithMany().HasForeignKey(call => call.RunId);
        builder.Property(call => call.Summary).AsJson();
        builder.Property(call => call.Warnings).AsJson();
    }

    public void Configure(EntityTypeBuilder<IndicatorRecord> builder)
    {
        builder.ToTable("IndicatorRecords").HasKey(record => record.Name);
        builder.Property(record => record.Info).AsJson();
    }

    public void Configure(EntityTypeBuilder<LayerRecord> builder)
    {
        builder.ToTable("LayerRecords").HasKey(record => record.Name);
        builder.Property(record => record.Info).AsJson();
    }
}
