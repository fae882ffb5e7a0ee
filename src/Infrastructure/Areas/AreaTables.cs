using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Areas;

internal sealed class AreaTables
    : IEntityTypeConfiguration<Country>,
        IEntityTypeConfiguration<Region>,
        IEntityTypeConfiguration<Area>,
        IEntityTypeConfiguration<StaticIndicator>,
        IEntityTypeConfiguration<EventOutline>
{
    public void Configure(EntityTypeBuilder<Country> builder)
    {
        builder.ToTable("Countries").HasKey(country => country.Code);
        builder.Property(country => country.Profile).AsJson();
        builder.Property(country => country.Hazards).AsJson();
        builder.Property(country => country.Notifications).AsJson();
    }

    public void Configure(EntityTypeBuilder<Region> builder)
    {
        builder.ToTable("Regions").HasKey(region => region.Code);
        builder.Property(region => region.Code).HasMaxLength(Region.MaxCodeLength);
        builder.Property(region => region.Issuer).AsJson();
    }

    public void Configure(EntityTypeBuilder<Area> builder)
    {
        builder.ToTable("Areas").HasIndex(area => new { area.Country, area.Level });
        builder.HasIndex(area => new
        {
            area.West,
            area.East,
            area.South,
            area.North,
        });
        builder.Property(area => area.Id).ValueGeneratedNever();
        builder.Property(area => area.Attributes).Unbounded();
        builder.HasOne<Region>().WithMany().HasForeignKey(area => area.RegionCode).OnDelete(DeleteBehavior.Restrict);
        builder.Property(area => area.RegionCode).HasMaxLength(Region.MaxCodeLength);
    }

    public void Configure(EntityTypeBuilder<StaticIndicator> builder)
    {
        builder
            .ToTable("StaticIndicators")
            .HasIndex(item => new
            {
                item.Country,
                item.Level,
                item.Name,
            })
            .IsUnique();
        builder.Property(item => item.Values).AsJson();
    }

    public void Configure(EntityTypeBuilder<EventOutline> builder) =>
        builder.ToTable("EventOutlines").HasIndex(outline => new { outline.Country, outline.Hazard });
}
