using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <param name="Upload">The layer that says when and for which lead time; null for an outline without an event.</param>
public sealed record MapEntry(
    string PlaceCode,
    string? Name,
    PlaceCode? ParentCode,
    string? ParentName,
    Shape Shape,
    Layer? Upload,
    AlertState Alert,
    double? Exposure
);

public sealed record ForecastMap(MapView View, string MainIndicator, IReadOnlyList<MapEntry> Entries);

[AnyUser]
public sealed record GetForecastMap(MapView View) : MapQuery(View), IQuery<ForecastMap>;

internal sealed class GetForecastMapHandler(IDatabase database, ForecastDesk desk) : IRequestHandler<GetForecastMap, ForecastMap>
{
    public async Task<ForecastMap> Handle(GetForecastMap request, CancellationToken cancellationToken)
    {
        var (view, file) = (request.View, await desk.ReadAsync(request, cancellationToken));
        var level = await file.LevelAsync(view.Level, view.Filter, cancellationToken);
        var main = file.Setup.MainIndicator;
        var national = await NationalEntry.ListAsync(database, view, level, cancellationToken);
        var entries = national.Count > 0 ? national.Select(ForEvent) : level.Shown(view.Parent, highestLevelOnly: true).Select(ForArea);
        return new ForecastMap(view, main, [.. entries]);

        MapEntry ForArea(AreaInEvent shown) =>
            new(
                shown.Area.PlaceCode.ToString(),
                shown.Area.Name,
                shown.Area.ParentCode,
                file.Atlas.ParentName(shown.Area),
                shown.Area.Shape,
                shown.Event.AlertLayer ?? shown.Event.Layers[^1],
                shown.Alert,
                shown.Event.ValuesOf(main).TryGetValue(shown.Area.PlaceCode, out var exposure) ? exposure : null
            );

        MapEntry ForEvent(NationalEntry entry)
        {
            var areas = entry.Layers is null ? [] : level.Alerting(entry.Layers).ToList();
            return new MapEntry(
                entry.Name.ToString(),
                entry.Name.Text,
                null,
                null,
                entry.Outline ?? Shape.UnionOf(areas.Select(area => area.Area.Shape)),
                entry.Layers?.AlertLayer,
                AlertState.Highest(areas.Select(area => area.Alert)),
                entry.Total(level, main)
            );
        }
    }
}
