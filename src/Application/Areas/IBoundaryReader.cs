using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Areas;

public interface IBoundaryReader
{
    /// <summary>Reads valid WGS84 outlines. Broken ones are repaired and reported; what is no outline is refused.</summary>
    BoundaryFile Read(Upload file);
}

public sealed record BoundaryFile(IReadOnlyList<BoundaryFeature> Features, IReadOnlyList<string> Warnings);

/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Properties">As text, by a name in any letter case. Blank ones are left out.</param>
public sealed record BoundaryFeature(int Number, Shape Shape, IReadOnlyDictionary<string, string> Properties)
{
    public string? Text(params string?[] names) => names.OfType<string>().Select(Properties.GetValueOrDefault).FirstOrDefault(text => text is not null);

    public T? Optional<T>(params string?[] names)
        where T : struct, ITextValue<T> =>
        Text(names) is not { } text ? null
        : T.TryParse(text, out var value) ? value
        : throw Fault($"{names.First(name => name is not null)} must be {T.Expected}");

    public T Required<T>(params string?[] names)
        where T : struct, ITextValue<T> =>
        Optional<T>(names) ?? throw Fault($"it has no {names.First(name => name is not null)}; its properties are {Wording.List([.. Properties.Keys])}");

    public RefusalException Fault(string cause) => RefusalException.Invalid("features", FormattableString.Invariant($"Feature {Number}: {cause}"));
}
