using FloodPlatform.Domain.Notifications;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Notifications;

internal sealed class NotificationTables : IEntityTypeConfiguration<Notification>
{
    public void Configure(EntityTypeBuilder<Notification> builder)
    {
        builder.ToTable("Notifications").HasIndex(notification => notification.CreatedAt);
        builder.Property(notification => notification.EventNames).AsJson();
        builder.Property(notification => notification.Email).AsJson();
    }
}
