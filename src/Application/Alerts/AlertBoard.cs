using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Weather;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace FloodPlatform.Application.Alerts;

/// <summary>The public warnings that stand at some moment, indexed by place, and the sources behind them.</summary>
internal sealed class AlertBoard
{
    private readonly STRtree<PlacedWarning> _index = new();

    public AlertBoard(Atlas atlas, IReadOnlyList<Source> sources, Dictionary<(long Id, int Revision), PlacedWarning[]> byAlert)
    {
        (Atlas, Sources, ByAlert) = (atlas, sources, byAlert);

        // One message that came by two ways is one warning, and the copy with more languages is shown.
        Warnings =
        [
            .. byAlert
                .Values.Where(warnings => warnings.Length > 0)
                .GroupBy(warnings => warnings[0].Alert.Key)
                .SelectMany(copies =>
                    copies.MaxBy(warnings => (warnings.Sum(item => item.Warning.Translations.Count), -warnings[0].Alert.Id))!
                ),
        ];
        foreach (var warning in Warnings.Where(warning => warning.Shape is not null))
        {
            _index.Insert(warning.Box, warning);
        }

        _index.Build();
    }

    public Atlas Atlas { get; }

    public IReadOnlyList<Source> Sources { get; }

    public Source? VillageSource => Sources.FirstOrDefault(source => source is { Kind: SourceKind.BmkgForecast, Enabled: true });

    public IReadOnlyList<PlacedWarning> Warnings { get; }

    public Dictionary<(long Id, int Revision), PlacedWarning[]> ByAlert { get; }

    public IReadOnlyList<Freshness> FreshnessAt(DateTimeOffset now) =>
        [.. Sources.Where(source => source.IsPolled).Select(source => Freshness.Of(source, now))];

    /// <summary>Valid or upcoming.</summary>
    /// <param name="place">Null for everywhere, and for those whose place is not known.</param>
    public IEnumerable<PlacedWarning> Find(Geometry? place, DateTimeOffset at) =>
        (place is null ? Warnings : _index.Query(place.EnvelopeInternal).Where(warning => warning.Meets(place))).Where(warning =>
            warning.Alert.EndOf(warning.Warning) > at
        );
}
