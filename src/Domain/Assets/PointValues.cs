using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Assets;

public sealed record PointValue(string? Text, DateTimeOffset UploadedAt);

/// <summary>The values of one key at one lead time, by <c>fid</c>.</summary>
public sealed class PointValues(PointCategory category, string key, LeadTime? leadTime) : PeriodUpload
{
    public const int MaxKeyLength = 200;

    public PointCategory Category { get; private init; } = category;

    public string Key { get; private init; } = key;

    public LeadTime? LeadTime { get; private init; } = leadTime;

    public IReadOnlyDictionary<string, PointValue> Values { get; private set; } = new Dictionary<string, PointValue>();

    /// <summary>The pipeline guide spells the gauge keys one way and the dashboard reads them another.</summary>
    public static string NormalizeKey(string key) =>
        key switch
        {
            "waterLevel" => "water-level",
            "waterLevelPrevious" => "water-level-previous",
            "waterLevelReference" => "water-level-reference",
            _ => key,
        };

    /// <summary>Per point and key the newest upload wins, then the largest lead time.</summary>
    public static Dictionary<string, Dictionary<string, string?>> Latest(IEnumerable<PointValues> sets)
    {
        var latest = new Dictionary<string, Dictionary<string, string?>>();
        var oldestFirst = sets.SelectMany(set => set.Values, (set, value) => (Set: set, Fid: value.Key, value.Value))
            .OrderBy(item => item.Value.UploadedAt)
            .ThenBy(item => item.Set.LeadTime?.Count);
        foreach (var (set, fid, value) in oldestFirst)
        {
            latest.TryAdd(fid, []);
            latest[fid][set.Key] = value.Text;
        }

        return latest;
    }

    /// <summary>Points that the upload leaves out keep their value.</summary>
    public void Receive(UploadStamp stamp, IEnumerable<(string Fid, string? Text)> values)
    {
        Stamp(stamp);
        var merged = new Dictionary<string, PointValue>(Values);
        foreach (var (fid, text) in values)
        {
            merged[fid] = new PointValue(text, stamp.At);
        }

        Values = merged;
    }
}
