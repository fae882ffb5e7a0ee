using FloodPlatform.Domain.Assets;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Assets;

internal sealed class AssetTables : IEntityTypeConfiguration<PointAsset>, IEntityTypeConfiguration<PointValues>
{
    public void Configure(EntityTypeBuilder<PointAsset> builder)
    {
        builder.ToTable("Points").HasIndex(point => new { point.Country, point.Category, point.Fid });
        builder.Property(point => point.Id).ValueGeneratedNever();
        builder.Property(point => point.Properties).AsJson();
    }

    public void Configure(EntityTypeBuilder<PointValues> builder) => builder.AsUploadTable("PointValues").Property(set => set.Values).AsJson();
}
