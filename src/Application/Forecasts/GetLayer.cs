using FloodPlatform.Application.Areas;

namespace FloodPlatform.Application.Forecasts;

/// <summary>One indicator by area. An area in several events has its largest value.</summary>
[AnyUser]
public sealed record GetLayer(MapView View, string Indicator) : MapQuery(View), IQuery<IReadOnlyList<PlaceValue>>;

internal sealed class GetLayerHandler(IDatabase database, ForecastDesk desk) : IRequestHandler<GetLayer, IReadOnlyList<PlaceValue>>
{
    public async Task<IReadOnlyList<PlaceValue>> Handle(GetLayer request, CancellationToken cancellationToken)
    {
        var file = await desk.ReadAsync(request, cancellationToken);
        var level = await file.LevelAsync(request.View.Level, request.View.Filter, cancellationToken);
        var national = await NationalEntry.ListAsync(database, request.View, level, cancellationToken);
        return national.Count > 0
            ?
            [
                .. national
                    .Select(entry => new PlaceValue(entry.Name.ToString(), entry.Total(level, request.Indicator)))
                    .Where(total => total.Value is not null),
            ]
            :
            [
                .. level
                    .Events.SelectMany(item => level.ValuesOf(item, request.Indicator))
                    .GroupBy(value => value.Key, value => value.Value)
                    .OrderBy(area => area.Key)
                    .Select(area => new PlaceValue(area.Key.ToString(), area.Max())),
            ];
    }
}
