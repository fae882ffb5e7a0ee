using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Assets;

/// <summary>A station, gauge, school or other place that forecasts attach values to.</summary>
public sealed class PointAsset
{
    public PointAsset(CountryCode country, PointCategory category, Shape shape, IReadOnlyDictionary<string, string?> properties)
    {
        Fid = properties.GetValueOrDefault(PointCategory.Fid)
            ?? (category.DefaultFidColumn is { } column ? properties.GetValueOrDefault(column) : null);
        (Id, Country, Category, Shape) = (Guid.CreateVersion7(), country, category, shape);
        Properties = category.Columns.ToDictionary(
            name => name,
            name => name == PointCategory.Fid ? Fid : properties.GetValueOrDefault(name)
        );
    }

    private PointAsset() { }

    public Guid Id { get; private init; }

    public CountryCode Country { get; private init; }

    public PointCategory Category { get; private init; } = null!;

    /// <summary>Not unique: a value sent for it applies to every point that has it.</summary>
    public string? Fid { get; private init; }

    public Shape Shape { get; private init; } = null!;

    public IReadOnlyDictionary<string, string?> Properties { get; private init; } = null!;

    /// <summary>For a volunteer's report: somebody has dealt with it.</summary>
    public bool IsDismissed { get; private set; }

    public void Dismiss() => IsDismissed = true;
}
