namespace FloodPlatform.Domain.Areas;

/// <summary>A figure that does not change with the forecast, such as population, for one admin level.</summary>
public sealed class StaticIndicator(CountryCode country, int level, string name)
{
    public long Id { get; private init; }

    public CountryCode Country { get; private init; } = country;

    public int Level { get; private init; } = level;

    public string Name { get; private init; } = name;

    public IReadOnlyDictionary<PlaceCode, double?> Values { get; private set; } = new Dictionary<PlaceCode, double?>();

    public void Replace(IReadOnlyDictionary<PlaceCode, double?> values) => Values = values;
}
