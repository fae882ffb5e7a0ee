using System.Text.Json;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Situation;

/// <summary>The countries and regions whose watchers hear of a change.</summary>
/// <param name="Hazard">Set if it tells of a forecast, that of its one country.</param>
/// <param name="IsEverywhere">Its place is not known, so nobody can be spared it.</param>
public sealed record Reach(
    IReadOnlyList<CountryCode> Countries,
    IReadOnlyList<string> Regions,
    Hazard? Hazard = null,
    bool IsEverywhere = false
)
{
    public static Reach Of(Area area) => new([area.Country], area.RegionCode is { } region ? [region] : []);

    public static Reach Of(CountryCode country, Hazard hazard, Atlas atlas) =>
        new([country], [.. atlas.Regions.Where(region => region.Country == country).Select(region => region.Code)], hazard);

    /// <summary>Of the messages about one thing. An official warning goes by boxes, which errs towards telling.</summary>
    public static Reach Of(IReadOnlyList<Alert> alerts, Atlas atlas)
    {
        if (alerts[0].Country is { } country)
        {
            return alerts[0].Hazard is { } hazard ? Of(country, hazard, atlas)
                : atlas.FindArea(alerts[0].Warnings[0].Main().AreaIds[0]) is { } area ? Of(area)
                : new Reach([country], []);
        }

        var boxes = alerts.SelectMany(alert => PlacedWarning.Of(alert, atlas)).Select(warning => warning.Box).ToList();
        return new Reach(
            [.. atlas.Index.Countries.Where(entry => boxes.Exists(entry.Value.Intersects)).Select(entry => entry.Key)],
            [.. atlas.Index.Regions.Where(entry => boxes.Exists(entry.Value.Intersects)).Select(entry => entry.Key)],
            IsEverywhere: boxes.Exists(box => box.IsNull)
        );
    }

    /// <summary>A null admits all.</summary>
    public bool Includes(CountryCode? country, string? region) =>
        IsEverywhere
        || (
            (country is not { } wanted || Countries.Contains(wanted)) && (region is null || Region.SelectedBy(region).Any(Regions.Contains))
        );
}

public sealed record Change(string Kind, Reach Reach, JsonElement Data);

/// <summary>What one transaction changed. Sets are numbered without a gap, in the order in which they committed.</summary>
public sealed class ChangeSet(long number, DateTimeOffset at)
{
    public static readonly TimeSpan KeptFor = TimeSpan.FromDays(3);

    private const long PositionsPerSet = 1_000_000;

    public long Number { get; private init; } = number;

    public DateTimeOffset At { get; private init; } = at;

    public IReadOnlyList<Change> Changes { get; private set; } = [];

    /// <summary>The position of a reader who has had all of the set with this number.</summary>
    public static long EndOf(long number) => (number + 1) * PositionsPerSet;

    /// <summary>The number of the set that a reader at this position needs next.</summary>
    public static long NumberAt(long position) => position / PositionsPerSet;

    public void Record(IEnumerable<Change> changes) => Changes = [.. changes];

    /// <summary>Each change that a reader at a position has not had, with the position after it.</summary>
    public IEnumerable<(long Position, Change Change)> After(long position) =>
        Changes
            .Select((change, index) => (Position: index == Changes.Count - 1 ? EndOf(Number) : EndOf(Number - 1) + index + 1, change))
            .Where(item => item.Position > position);
}
