using FloodPlatform.Domain.Alerts;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Alerts;

internal sealed class AlertTables : IEntityTypeConfiguration<Alert>, IEntityTypeConfiguration<AlertDocument>, IEntityTypeConfiguration<AlertEnding>
{
    public void Configure(EntityTypeBuilder<Alert> builder)
    {
        builder.ToTable("Alerts").HasIndex(alert => new { alert.Source, alert.Key }).IsUnique();
        builder.HasIndex(alert => alert.Until);
        builder.Property(alert => alert.MessageId).AsJson();
        builder.Property(alert => alert.Warnings).AsJson();
    }

    public void Configure(EntityTypeBuilder<AlertDocument> builder) => builder.ToTable("AlertDocuments");

    public void Configure(EntityTypeBuilder<AlertEnding> builder) => builder.ToTable("AlertEndings").HasIndex(ending => new { ending.Source, ending.Key });
}
