using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>An alerting area at any level.</summary>
/// <param name="EventArea">The event area that it is or, on another level, lies in.</param>
public sealed record EventAreaView(
    Area Area,
    string? ParentName,
    EventName EventName,
    AlertState Alert,
    double Exposure,
    EventArea? EventArea,
    bool IsEventLevel,
    IReadOnlyList<EarlyAction> Actions
);

internal static class EventViews
{
    public static async Task<IReadOnlyList<EventView>> ViewEventsAsync(
        this ForecastFile file,
        IDatabase database,
        CancellationToken cancellationToken
    )
    {
        var events = ForecastEvent.InOrder(await file.OpenEventsAsync(cancellationToken)).ToList();
        if (events.Count == 0)
        {
            return [];
        }

        var actions = await database
            .EarlyActions.Where(action => action.Country == file.Country && action.Hazard == file.Hazard)
            .OrderBy(action => action.Id)
            .ToListAsync(cancellationToken);
        var views = new List<EventView>();
        foreach (var item in events)
        {
            var areas = item
                .ShownAreas.Select(area => (State: area, Place: file.AreaOf(area)))
                .Where(area => area.Place is not null)
                .Select(area => new EventAreaView(
                    area.Place!,
                    file.Atlas.ParentName(area.Place!),
                    item.Name,
                    area.State.Alert,
                    area.State.Exposure,
                    area.State,
                    IsEventLevel: true,
                    area.State.Alert.Level == AlertLevel.Trigger ? actions : []
                ));
            var landfall = file.Hazard.HasTrack ? await LandfallAsync(file, database, item, cancellationToken) : (Landfall?)null;
            views.Add(new EventView(file.Setup, item, [.. areas.MostExposedFirst()], landfall));
        }

        return views;
    }

    public static IEnumerable<EventAreaView> MostExposedFirst(this IEnumerable<EventAreaView> areas) =>
        areas.OrderByDescending(area => area.Exposure).ThenBy(area => area.Area.PlaceCode);

    /// <summary>From the period that confirmed the event, which is not the current one while a run is half uploaded.</summary>
    private static async Task<Landfall> LandfallAsync(
        ForecastFile file,
        IDatabase database,
        ForecastEvent item,
        CancellationToken cancellationToken
    )
    {
        var tracks = await file.In(database.Tracks, file.Hazard.PeriodOf(item.LastConfirmedAt)).ToListAsync(cancellationToken);
        return tracks.Find(track => track.EventName == item.Name)?.Landfall ?? Landfall.PassesOffshore;
    }
}
