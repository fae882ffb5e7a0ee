using FloodPlatform.Domain.Identity;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Identity;

/// <summary>Kept in the database, so that every instance accepts every other's tokens.</summary>
internal sealed record SigningKey(int Id, byte[] Secret);

internal sealed class IdentityTables : IEntityTypeConfiguration<User>, IEntityTypeConfiguration<SigningKey>
{
    public void Configure(EntityTypeBuilder<User> builder)
    {
        builder.ToTable("Users").HasIndex(user => user.Email).IsUnique();
        builder.Property(user => user.Id).ValueGeneratedNever();
        builder.Property(user => user.Grants).AsJson();
    }

    public void Configure(EntityTypeBuilder<SigningKey> builder) =>
        builder.ToTable("SigningKeys").Property(key => key.Id).ValueGeneratedNever();
}
