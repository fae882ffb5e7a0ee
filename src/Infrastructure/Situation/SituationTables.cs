using FloodPlatform.Domain.Situation;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Situation;

internal sealed class SituationTables : IEntityTypeConfiguration<ChangeSet>, IEntityTypeConfiguration<Lapse>
{
    public void Configure(EntityTypeBuilder<ChangeSet> builder)
    {
        builder.ToTable("ChangeSets").HasKey(set => set.Number);
        builder.Property(set => set.Number).ValueGeneratedNever();
        builder.Property(set => set.Changes).AsJson();
    }

    public void Configure(EntityTypeBuilder<Lapse> builder) => builder.ToTable("Lapses").HasKey(lapse => lapse.Name);
}
