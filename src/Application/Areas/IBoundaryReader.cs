using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Areas;

public interface IBoundaryReader
{
    /// <summary>Reads valid WGS84 outlines from GeoJSON or a zip. Broken ones are repaired and reported; what is no outline is refused.</summary>
    BoundaryFile Read(Upload file, LayerChoice layer, CancellationToken cancellationToken);
}

/// <summary>Which file of a zip to read, if it has several.</summary>
/// <param name="Name">Part of its name.</param>
/// <param name="Level">The admin level that its name would mention.</param>
public sealed record LayerChoice(string? Name = null, int? Level = null);

public sealed record BoundaryFile(IReadOnlyList<BoundaryFeature> Features, IReadOnlyList<string> Warnings)
{
    /// <summary>A Shapefile cuts the names of its properties to this.</summary>
    private const int LongestDbfName = 10;

    private readonly HashSet<string> _names = new(
        Features.SelectMany(feature => feature.Properties.Keys),
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>The first of these properties that any feature has, as the file spells it.</summary>
    public string? Find(params IEnumerable<string> names) =>
        names.SelectMany(name => new[] { name, name[..Math.Min(name.Length, LongestDbfName)] }).FirstOrDefault(_names.Contains);

    /// <summary>The property that the sender named, or else a usual one. A misspelt name would load every area without it.</summary>
    public string? Choose(string? named, params IEnumerable<string> usual) =>
        named is null ? Find(usual) : Find(named) ?? throw Lacks($"the property {Wording.Excerpt(named)}");

    public RefusalException Lacks(string what) =>
        RefusalException.Invalid(
            "file",
            $"No feature has {what}; the file has {(_names.Count > 0 ? Wording.List(_names) : "no properties")}"
        );
}

/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Properties">As text, by a name in any letter case. Blank ones are left out.</param>
public sealed record BoundaryFeature(int Number, Shape Shape, IReadOnlyDictionary<string, string> Properties)
{
    public string? Text(string? name) => name is null ? null : Properties.GetValueOrDefault(name);

    public T? Optional<T>(string? name)
        where T : struct, ITextValue<T> =>
        Text(name) is not { } text ? null
        : T.TryParse(text, out var value) ? value
        : throw Fault($"{name} must be {T.Expected}");

    public T Required<T>(string name)
        where T : struct, ITextValue<T> =>
        Optional<T>(name) ?? throw Fault($"it has no {name}; its properties are {Wording.List([.. Properties.Keys])}");

    public RefusalException Fault(string cause) =>
        RefusalException.Invalid("features", FormattableString.Invariant($"Feature {Number}: {cause}"));
}
