using FloodPlatform.Application.Areas;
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

/// <summary>The open events of every forecast that the caller may see and the filters admit.</summary>
[AnyUser]
public sealed record SearchEvents(CountryCode? Country, Hazard? Hazard) : IQuery<IReadOnlyList<EventView>>;

internal sealed class ListEventsHandler(IDatabase database, ForecastDesk desk, AtlasReader atlasReader, Caller caller)
    : IRequestHandler<ListEvents, IReadOnlyList<EventView>>, IRequestHandler<SearchEvents, IReadOnlyList<EventView>>
{
    public async Task<IReadOnlyList<EventView>> Handle(ListEvents request, CancellationToken cancellationToken) =>
        await (await desk.ReadAsync(request, cancellationToken)).ViewEventsAsync(database, cancellationToken);

    public async Task<IReadOnlyList<EventView>> Handle(SearchEvents request, CancellationToken cancellationToken)
    {
        var events = new List<EventView>();
        foreach (var setup in caller.Visible(await atlasReader.GetAsync(cancellationToken), request.Country, request.Hazard))
        {
            events.AddRange(await Handle(new ListEvents(setup.Country.Code, setup.Hazard), cancellationToken));
        }

        return events;
    }
}
