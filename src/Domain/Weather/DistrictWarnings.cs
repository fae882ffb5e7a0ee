using FloodPlatform.Domain.Alerts;

namespace FloodPlatform.Domain.Weather;

/// <summary>The warnings of one DWD district cell, most severe first, then by earliest onset.</summary>
public sealed class DistrictWarnings
{
    /// <summary>The parameters under which a feature of the district layer keeps what CAP has no place for.</summary>
    public const string CellParameter = "WFS:cell";
    public const string FeatureIdParameter = "WFS:id";
    public const string PropertyPrefix = "WFS:";

    private DistrictWarnings(IEnumerable<PlacedWarning> warnings)
    {
        Warnings =
        [
            .. warnings
                .OrderByDescending(item => item.Warning.Main().Severity)
                .ThenBy(item => item.Warning.Main().Onset ?? Instants.Latest)
                .ThenBy(item => item.Alert.Id),
        ];
        Events = [.. Warnings.Select(item => item.Warning.Main().Event).Distinct()];
    }

    public IReadOnlyList<PlacedWarning> Warnings { get; }

    public IReadOnlyList<string> Events { get; }

    public CapInfo Leading => Warnings[0].Warning.Main();

    /// <summary>A warning that has the district's outline, if any has.</summary>
    public PlacedWarning? Outlined => Warnings.FirstOrDefault(item => item.Shape is not null);

    /// <summary>By cell id.</summary>
    public static IReadOnlyList<DistrictWarnings> Of(IEnumerable<PlacedWarning> warnings) =>
        [
            .. warnings
                .GroupBy(item => Parameter(item.Warning.Main(), CellParameter))
                .Where(cell => cell.Key is not null)
                .OrderBy(cell => cell.Key, StringComparer.Ordinal)
                .Select(cell => new DistrictWarnings(cell)),
        ];

    /// <summary>A property of the leading warning, as DWD wrote it.</summary>
    public string? Property(string name) => Parameter(Leading, PropertyPrefix + name);

    /// <summary>Whether it has the event of this name or, failing that, each of those that its commas separate. Case does not count.</summary>
    public bool Has(string names)
    {
        var parts = names.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return parts.Length == 0
            || Enumerable.Range(1, parts.Length).Any(count => HasOne(parts[..count]) && Has(string.Join(',', parts[count..])));

        // A name may itself hold a comma.
        bool HasOne(string[] pieces) =>
            Events.Any(name => name.Split(',', StringSplitOptions.TrimEntries).Select(Fold).SequenceEqual(pieces.Select(Fold)));

        static string Fold(string text) => text.Normalize().ToUpperInvariant().Replace("ß", "SS", StringComparison.Ordinal);
    }

    private static string? Parameter(CapInfo info, string name) =>
        info.Parameters.FirstOrDefault(parameter => parameter.Name == name)?.Value;
}
