using FloodPlatform.Domain.Alerts;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Alerts;

internal sealed class AlertTables
    : IEntityTypeConfiguration<Alert>,
        IEntityTypeConfiguration<AlertDocument>,
        IEntityTypeConfiguration<AlertEnding>,
        IEntityTypeConfiguration<AlertChain>
{
    public void Configure(EntityTypeBuilder<Alert> builder)
    {
        builder.ToTable("Alerts").HasIndex(alert => new { alert.Source, alert.Key }).IsUnique();
        builder.HasIndex(alert => new { alert.Source, alert.Id });
        builder.HasIndex(alert => alert.Until);
        builder.HasIndex(alert => alert.InFeedUntil);
        builder.Property(alert => alert.MessageId).AsJson();
        builder.Property(alert => alert.Warnings).AsJson();
    }

    public void Configure(EntityTypeBuilder<AlertChain> builder)
    {
        builder.ToTable("AlertChains").HasKey(chain => chain.Thread);
        builder.HasOne(chain => chain.Head).WithMany().OnDelete(DeleteBehavior.Restrict);
        builder.Property(chain => chain.Messages).AsJson();
    }

    public void Configure(EntityTypeBuilder<AlertDocument> builder) => builder.ToTable("AlertDocuments");

    public void Configure(EntityTypeBuilder<AlertEnding> builder) =>
        builder.ToTable("AlertEndings").HasIndex(ending => new { ending.Source, ending.Key });
}
