using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>Open and closed events that were forecast at some time of a window, newest first.</summary>
[AnyUser]
public sealed record ListEventHistory(CountryCode? Country, Hazard? Hazard, TimeWindow Window) : IQuery<IReadOnlyList<ForecastEvent>>;

internal sealed class ListEventHistoryHandler(IDatabase database, AtlasReader atlasReader, Caller caller)
    : IRequestHandler<ListEventHistory, IReadOnlyList<ForecastEvent>>
{
    public async Task<IReadOnlyList<ForecastEvent>> Handle(ListEventHistory request, CancellationToken cancellationToken)
    {
        var (events, from, to) = (new List<ForecastEvent>(), request.Window.From, request.Window.To);
        foreach (var setup in caller.Visible(await atlasReader.GetAsync(cancellationToken), request.Country, request.Hazard))
        {
            events.AddRange(
                await database
                    .Events.Where(item =>
                        item.Country == setup.Country.Code
                        && item.Hazard == setup.Hazard
                        && item.LastConfirmedAt >= from
                        && item.FirstIssuedAt <= to
                    )
                    .AtMostAsync(50_000, "to", cancellationToken)
            );
        }

        return
        [
            .. events
                .OrderByDescending(item => item.FirstIssuedAt)
                .ThenBy(item => item.Name.ToString(), StringComparer.Ordinal)
                .ThenBy(item => item.Id),
        ];
    }
}
