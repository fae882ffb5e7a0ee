using FloodPlatform.Domain.Weather;
using FloodPlatform.Infrastructure.Persistence;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace FloodPlatform.Infrastructure.Weather;

internal sealed class WeatherTables
    : IEntityTypeConfiguration<Source>,
        IEntityTypeConfiguration<RequestBudget>,
        IEntityTypeConfiguration<VillageForecast>
{
    public void Configure(EntityTypeBuilder<Source> builder)
    {
        builder.ToTable("Sources").HasKey(source => source.Name);
        builder.Property(source => source.Url).HasMaxLength(2000);
        builder.Property(source => source.LastError).HasMaxLength(2000);
        builder.Property(source => source.Validators).AsJson();
        builder.Property(source => source.Listings).AsJson();
    }

    public void Configure(EntityTypeBuilder<RequestBudget> builder)
    {
        builder.ToTable("RequestBudgets").HasKey(budget => budget.Agency);
        builder.Property(budget => budget.Spent).AsJson();
    }

    public void Configure(EntityTypeBuilder<VillageForecast> builder)
    {
        builder.ToTable("VillageForecasts").HasKey(forecast => forecast.Code);
        builder.HasIndex(forecast => forecast.AttemptedAt);
        builder.Property(forecast => forecast.Weather).AsJson();
    }
}
