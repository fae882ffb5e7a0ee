using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>The open events of every forecast that the caller may see and the filters admit.</summary>
[AnyUser]
public sealed record SearchEvents(CountryCode? Country, Hazard? Hazard) : IQuery<IReadOnlyList<EventView>>;

internal sealed class SearchEventsHandler(IDatabase database, ForecastDesk desk, AtlasReader atlasReader, Caller caller)
    : IRequestHandler<SearchEvents, IReadOnlyList<EventView>>
{
    public async Task<IReadOnlyList<EventView>> Handle(SearchEvents request, CancellationToken cancellationToken)
    {
        var events = new List<EventView>();
        foreach (var setup in caller.Visible(await atlasReader.GetAsync(cancellationToken), request.Country, request.Hazard))
        {
            events.AddRange(
                await (await desk.ReadAsync(setup.Country.Code, setup.Hazard, cancellationToken)).ViewEventsAsync(
                    database,
                    cancellationToken
                )
            );
        }

        return events;
    }
}
