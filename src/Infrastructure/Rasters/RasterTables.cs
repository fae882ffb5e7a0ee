using FloodPlatform.Domain.Rasters;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Rasters;

internal sealed record FileChunk(Guid FileId, int Number, byte[] Bytes)
{
    /// <summary>Of every chunk but a file's last. Part of the stored format.</summary>
    public const int Size = 256 * 1024;
}

internal sealed class RasterTables
    : IEntityTypeConfiguration<Raster>,
        IEntityTypeConfiguration<MapImage>,
        IEntityTypeConfiguration<FileChunk>
{
    public void Configure(EntityTypeBuilder<MapImage> builder)
    {
        builder
            .ToTable("MapImages")
            .HasIndex(image => new
            {
                image.Country,
                image.Hazard,
                image.EventName,
            });
        builder.Property(image => image.File).AsJson();
    }

    public void Configure(EntityTypeBuilder<Raster> builder) => builder.AsUploadTable("Rasters").Property(raster => raster.File).AsJson();

    public void Configure(EntityTypeBuilder<FileChunk> builder) =>
        builder.ToTable("FileChunks").HasKey(chunk => new { chunk.FileId, chunk.Number });
}
