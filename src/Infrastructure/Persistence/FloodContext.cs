using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Weather;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace FloodPlatform.Infrastructure.Persistence;

/// <summary>The one model. Each provider derives from it, to own its migrations.</summary>
internal abstract class FloodContext(DbContextOptions options) : DbContext(options)
{
    private const int TextLength = 255;

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.ApplyConfigurationsFromAssembly(typeof(FloodContext).Assembly);

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<string>().HaveMaxLength(TextLength);
        configurationBuilder.Properties<DateTimeOffset>().HaveConversion<UtcConverter>();
        configurationBuilder.Properties<Shape>().HaveConversion<ShapeConverter>();
        AsText<CountryCode>(3);
        AsText<PlaceCode>(PlaceCode.MaxLength);
        AsText<EventName>(EventName.MaxLength);
        AsText<Hazard>(20);
        AsText<LeadTime>(20);
        AsText<AreaOfFocus>(20);
        AsText<PointCategory>(30);
        AsText<LineCategory>(20);
        AsText<VillageCode>(13);

        void AsText<T>(int length)
            where T : ITextValue<T> => configurationBuilder.Properties<T>().HaveConversion<TextConverter<T>>().HaveMaxLength(length);
    }

    /// <summary>SQLite cannot order a <see cref="DateTimeOffset"/>.</summary>
    private sealed class UtcConverter()
        : ValueConverter<DateTimeOffset, DateTime>(
            instant => instant.UtcDateTime,
            stored => new DateTimeOffset(stored.Ticks, TimeSpan.Zero)
        );

    private sealed class ShapeConverter() : ValueConverter<Shape, byte[]>(shape => shape.Wkb, wkb => Shape.FromWkb(wkb));

    private sealed class TextConverter<T>()
        : ValueConverter<T, string>(value => value.ToString()!, text => TextValue.Parse<T>(text, "value"))
        where T : ITextValue<T>;
}
