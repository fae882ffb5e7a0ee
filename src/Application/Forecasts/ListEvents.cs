using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <param name="Landfall">Only for a hazard that has tracks.</param>
public sealed record EventView(ForecastSetup Setup, ForecastEvent Event, IReadOnlyList<EventAreaView> Areas, Landfall? Landfall)
{
    public IReadOnlyList<EventAreaView> AffectedAreas => [.. Areas.Where(area => area.EventArea!.IsAffected(Event.Hazard))];
}

/// <summary>The open events of one forecast.</summary>
[AnyUser]
public sealed record ListEvents(CountryCode Country, Hazard Hazard) : IQuery<IReadOnlyList<EventView>>, IInForecast;

internal sealed class ListEventsHandler(IDatabase database, ForecastDesk desk) : IRequestHandler<ListEvents, IReadOnlyList<EventView>>
{
    public async Task<IReadOnlyList<EventView>> Handle(ListEvents request, CancellationToken cancellationToken) =>
        await (await desk.ReadAsync(request, cancellationToken)).ViewEventsAsync(database, cancellationToken);
}
