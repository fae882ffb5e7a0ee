using FloodPlatform.Domain.Notifications;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Notifications;

internal sealed class NotificationTables
    : IEntityTypeConfiguration<Notification>,
        IEntityTypeConfiguration<Delivery>,
        IEntityTypeConfiguration<Subscription>
{
    public void Configure(EntityTypeBuilder<Notification> builder)
    {
        builder.ToTable("Notifications").HasIndex(notification => new { notification.Topic, notification.CreatedAt });
        builder.HasIndex(notification => notification.Cause);
        builder.Property(notification => notification.EventNames).AsJson();
        builder.Property(notification => notification.Content).AsJson();
    }

    public void Configure(EntityTypeBuilder<Delivery> builder)
    {
        builder
            .ToTable("Deliveries")
            .HasIndex(delivery => new
            {
                delivery.Status,
                delivery.Channel,
                delivery.Recipient,
                delivery.Id,
            });
        builder.HasIndex(delivery => delivery.MessageId);
        builder.HasIndex(delivery => delivery.ProviderId);
        builder.Property(delivery => delivery.LastError).HasMaxLength(1000);
    }

    public void Configure(EntityTypeBuilder<Subscription> builder)
    {
        builder.ToTable("Subscriptions").Property(subscription => subscription.Id).ValueGeneratedNever();
        builder.Property(subscription => subscription.Url).HasMaxLength(2000);
        builder.Property(subscription => subscription.Interest).AsJson();
    }
}
