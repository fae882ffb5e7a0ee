namespace FloodPlatform.Domain.Alerts;

/// <summary>One hazard at one level over one area, in every language that its message has it in.</summary>
public sealed record Warning(IReadOnlyList<CapInfo> Translations)
{
    /// <summary>Level, times and area are taken from here.</summary>
    public CapInfo Main() => Translations[0];

    /// <summary>
    /// Blocks in different languages are translations if level, times and area agree, or if the later one names no
    /// area. Blocks in one language never are.
    /// </summary>
    public static IReadOnlyList<Warning> Group(IEnumerable<CapInfo> infos)
    {
        var groups = new List<List<CapInfo>>();
        foreach (var info in infos)
        {
            var original = groups.Find(group => Translates(info, group[0]) && !group.Exists(other => Same(other.Language, info.Language)));
            if (original is null)
            {
                groups.Add([info]);
            }
            else
            {
                original.Add(info with { Shape = null, Geocodes = [], UnplacedCodes = [] });
            }
        }

        return groups.ConvertAll(group => new Warning(group));
    }

    /// <summary>The exact tag, then the same primary language, then English, then the first.</summary>
    public CapInfo In(string? language) =>
        Translations.FirstOrDefault(info => Same(info.Language, language))
        ?? Translations.FirstOrDefault(info => Same(Primary(info.Language), Primary(language)))
        ?? Translations.FirstOrDefault(info => Same(Primary(info.Language), "en"))
        ?? Main();

    /// <summary>With the area, which only the first block keeps.</summary>
    internal IEnumerable<CapInfo> Blocks() =>
        Translations.Select(info => info with { Shape = Main().Shape, Geocodes = Main().Geocodes, UnplacedCodes = Main().UnplacedCodes });

    private static bool Translates(CapInfo info, CapInfo original) =>
        (info.Severity, info.Urgency, info.Certainty, info.Onset, info.Expires)
            == (original.Severity, original.Urgency, original.Certainty, original.Onset, original.Expires)
        && (
            info is { Shape: null, UnplacedCodes: [] }
            || (
                info.UnplacedCodes.ToHashSet().SetEquals(original.UnplacedCodes)
                && (info.Shape is null ? original.Shape is null : original.Shape?.SameAs(info.Shape) == true)
            )
        );

    private static string? Primary(string? tag) => tag?.Split('-', '_')[0];

    private static bool Same(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);
}
