using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

public sealed record AggregateRow(string PlaceCode, PlaceCode? PlaceCodeParent, string Indicator, double? Value);

/// <summary>Static and forecast values of each area on the map.</summary>
[AnyUser]
public sealed record GetAggregates(MapView View) : MapQuery(View), IQuery<IReadOnlyList<AggregateRow>>;

internal sealed class GetAggregatesHandler(IDatabase database, ForecastDesk desk)
    : IRequestHandler<GetAggregates, IReadOnlyList<AggregateRow>>
{
    public async Task<IReadOnlyList<AggregateRow>> Handle(GetAggregates request, CancellationToken cancellationToken)
    {
        var (view, file) = (request.View, await desk.ReadAsync(request, cancellationToken));
        var level = await file.LevelAsync(view.Level, view.Filter, cancellationToken);
        var statics = await database
            .StaticIndicators.Where(item => item.Country == view.Country && item.Level == view.Level)
            .OrderBy(item => item.Id)
            .ToListAsync(cancellationToken);
        var national = await NationalEntry.ListAsync(database, view, level, cancellationToken);
        return
        [
            .. national.Count > 0 ? national.SelectMany(OfEvent) : level.Shown(view.Parent, highestLevelOnly: false).SelectMany(OfArea),
        ];

        IEnumerable<AggregateRow> OfArea(AreaInEvent shown)
        {
            var place = shown.Area.PlaceCode;
            return statics
                .Where(item => item.Values.ContainsKey(place))
                .Select(item => (item.Name, Value: item.Values[place]))
                .Concat(
                    shown
                        .Event.IndicatorNames.Where(name => shown.Event.ValuesOf(name).ContainsKey(place))
                        .Select(name => (Name: name, Value: (double?)shown.Event.ValuesOf(name)[place]))
                )
                .Select(item => new AggregateRow(place.ToString(), shown.Area.ParentCode, item.Name, item.Value));
        }

        IEnumerable<AggregateRow> OfEvent(NationalEntry entry) =>
            statics
                .Select(item => (item.Name, Value: entry.Layers?.Alerting.Keys.Sum(item.Values.GetValueOrDefault) ?? 0))
                .Concat(
                    (entry.Layers?.IndicatorNames ?? [file.Setup.MainIndicator]).Select(name =>
                        (Name: name, Value: entry.Total(level, name) ?? 0)
                    )
                )
                .Select(item => new AggregateRow(entry.Name.ToString(), null, item.Name, item.Value));
    }
}
