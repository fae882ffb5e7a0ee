using FloodPlatform.Domain.Assets;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Assets;

internal sealed class AssetTables
    : IEntityTypeConfiguration<PointAsset>,
        IEntityTypeConfiguration<PointValues>,
        IEntityTypeConfiguration<LineSet>,
        IEntityTypeConfiguration<LineAsset>,
        IEntityTypeConfiguration<LineExposure>
{
    public void Configure(EntityTypeBuilder<PointAsset> builder)
    {
        builder
            .ToTable("Points")
            .HasIndex(point => new
            {
                point.Country,
                point.Category,
                point.Fid,
            });
        builder.Property(point => point.Id).ValueGeneratedNever();
        builder.Property(point => point.Properties).AsJson();
    }

    public void Configure(EntityTypeBuilder<PointValues> builder) =>
        builder.AsUploadTable("PointValues").Property(set => set.Values).AsJson();

    public void Configure(EntityTypeBuilder<LineSet> builder) =>
        builder.ToTable("LineSets").HasIndex(set => new { set.Country, set.Category }).IsUnique();

    public void Configure(EntityTypeBuilder<LineAsset> builder)
    {
        builder
            .ToTable("Lines")
            .HasIndex(line => new
            {
                line.SetId,
                line.Edition,
                line.Id,
            });
        builder.HasIndex(line => new
        {
            line.SetId,
            line.Edition,
            line.Fid,
        });
        builder.HasIndex(line => new
        {
            line.SetId,
            line.Edition,
            line.West,
            line.East,
            line.South,
            line.North,
        });
    }

    public void Configure(EntityTypeBuilder<LineExposure> builder) =>
        builder.AsUploadTable("LineExposures").Property(exposure => exposure.Fids).AsJson();
}
