using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Floods;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Floods;

internal sealed class FloodTables
    : IEntityTypeConfiguration<FloodReport>,
        IEntityTypeConfiguration<Gauge>,
        IEntityTypeConfiguration<GaugeReading>
{
    /// <summary>No foreign key to the area: the log outlives it.</summary>
    public void Configure(EntityTypeBuilder<FloodReport> builder)
    {
        builder.ToTable("FloodReports").HasIndex(report => new { report.SupersededAt, report.AreaId });
        builder.HasIndex(report => new { report.AreaId, report.Id });
    }

    public void Configure(EntityTypeBuilder<Gauge> builder)
    {
        builder.ToTable("Gauges").HasIndex(gauge => new { gauge.RegionCode, gauge.Code }).IsUnique();
        builder.Property(gauge => gauge.RegionCode).HasMaxLength(Region.MaxCodeLength);
    }

    public void Configure(EntityTypeBuilder<GaugeReading> builder)
    {
        builder.ToTable("GaugeReadings").HasKey(reading => new { reading.GaugeId, reading.MeasuredAt });
        builder.HasIndex(reading => reading.MeasuredAt);
    }
}
