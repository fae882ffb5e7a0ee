using FloodPlatform.Application.Areas;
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
        Warnings = [.. byAlert.Values.Where(warnings => warnings.Length > 0).GroupBy(warnings => warnings[0].Alert.Key)
            .SelectMany(copies => copies.MaxBy(warnings => (warnings.Sum(item => item.Warning.Translations.Count), -warnings[0].Alert.Id))!)];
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

    public IReadOnlyList<Freshness> FreshnessAt(DateTimeOffset now) => [.. Sources.Where(source => source.IsPolled).Select(source => Freshness.Of(source, now))];

    /// <summary>Valid or upcoming.</summary>
    /// <param name="place">Null for everywhere, and for those whose place is not known.</param>
    public IEnumerable<PlacedWarning> Find(Geometry? place, DateTimeOffset at) =>
        (place is null ? Warnings : _index.Query(place.EnvelopeInternal).Where(warning => warning.Meets(place))).Where(warning => warning.Alert.EndOf(warning.Warning) > at);
}

internal sealed class AlertBoardReader(IDatabase database, ITransactions transactions, AtlasReader atlasReader, LiveValue<AlertBoard> current, AlertOptions options, TimeProvider clock)
{
    public const DataKinds DependsOn = DataKinds.Areas | DataKinds.Alerts | DataKinds.Floods | DataKinds.Forecasts;

    /// <summary>The sending time is not looked at here: a sender's fast clock must not hide a warning.</summary>
    public ValueTask<AlertBoard> CurrentAsync(CancellationToken cancellationToken) => current.GetAsync(
        DependsOn,
        (previous, token) =>
        {
            var now = clock.Now();
            return LoadAsync(database.Alerts.Where(alert => alert.Until > now && alert.SupersededAt == null && alert.WithdrawnAt == null), previous, token);
        },
        cancellationToken);

    /// <summary>What had been sent by then, and had not yet been ended.</summary>
    public Task<AlertBoard> AtAsync(DateTimeOffset at, CancellationToken cancellationToken) =>
        LoadAsync(database.Alerts.Where(alert => alert.Until > at && alert.Sent <= at), null, cancellationToken);

    private Task<AlertBoard> LoadAsync(IQueryable<Alert> standing, AlertBoard? previous, CancellationToken cancellationToken) => transactions.ReadAsync(
        async token =>
        {
            var atlas = await atlasReader.GetAsync(token);
            var known = previous?.Atlas == atlas ? previous.ByAlert : [];
            var wanted = (await standing.Select(alert => new { alert.Id, alert.Revision }).ToListAsync(token)).ConvertAll(row => (row.Id, row.Revision));
            var placed = wanted.Where(known.ContainsKey).ToDictionary(key => key, key => known[key]);
            foreach (var ids in wanted.Where(key => !known.ContainsKey(key)).Select(key => key.Id).Chunk(500))
            {
                foreach (var alert in await database.Alerts.Where(alert => ids.Contains(alert.Id)).ToListAsync(token))
                {
                    placed[(alert.Id, alert.Revision)] = options.IsForThePublic(alert) ? [.. PlacedWarning.Of(alert, atlas)] : [];
                }
            }

            return new AlertBoard(atlas, await database.Sources.OrderBy(source => source.Name).ToListAsync(token), placed);
        },
        cancellationToken);
}
