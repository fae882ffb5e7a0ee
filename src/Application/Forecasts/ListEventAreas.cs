using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>The alerting areas of one level, most exposed first.</summary>
[AnyUser]
public sealed record ListEventAreas(CountryCode Country, Hazard Hazard, int Level, EventFilter Filter)
    : IQuery<IReadOnlyList<EventAreaView>>,
        IInForecast;

internal sealed class ListEventAreasHandler(IDatabase database, ForecastDesk desk)
    : IRequestHandler<ListEventAreas, IReadOnlyList<EventAreaView>>
{
    public async Task<IReadOnlyList<EventAreaView>> Handle(ListEventAreas request, CancellationToken cancellationToken)
    {
        var file = await desk.ReadAsync(request, cancellationToken);
        var leadTime = request.Filter.LeadTimeFor(file.Setup);
        var areas =
            request.Level == file.Setup.EventLevel
                ? (await file.ViewEventsAsync(database, cancellationToken))
                    .Where(view => request.Filter.Admits(view.Event.Name))
                    .SelectMany(view => view.Areas)
                : await OnOtherLevelAsync(file, request.Level, new EventFilter(request.Filter.Name), cancellationToken);
        if (leadTime is not null)
        {
            // An event's areas are uploaded at one lead time, but stand at every one at which its timeline alerts.
            var uploaded = await file.LevelAsync(request.Level, request.Filter, cancellationToken);
            areas = areas.Where(area =>
                uploaded.Events.FirstOrDefault(item => item.Name == area.EventName) is { } layers
                    ? layers.Alerting.ContainsKey(area.Area.PlaceCode)
                    : file.Forecast.Outlook.Any(item =>
                        item.Name == area.EventName && item.Timeline.Entries.Any(entry => entry.Alert && entry.LeadTime == leadTime)
                    )
            );
        }

        return [.. areas.MostExposedFirst()];
    }

    private static async Task<IEnumerable<EventAreaView>> OnOtherLevelAsync(
        ForecastFile file,
        int level,
        EventFilter filter,
        CancellationToken cancellationToken
    )
    {
        var uploads = await file.LevelAsync(level, filter, cancellationToken);
        return uploads
            .Events.SelectMany(uploads.Alerting)
            .Select(area => new EventAreaView(
                area.Area,
                null,
                area.Event.Name,
                area.Alert,
                area.Event.Alerting[area.Area.PlaceCode].Exposure,
                area.EventArea,
                IsEventLevel: false,
                []
            ));
    }
}
