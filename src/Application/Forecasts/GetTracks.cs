using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

[AnyUser]
public sealed record GetTracks(CountryCode Country, EventFilter Filter) : IQuery<IReadOnlyList<StormTrack>>, IInForecast
{
    public Hazard Hazard => Hazard.Typhoon;
}

internal sealed class GetTracksHandler(IDatabase database, ForecastDesk desk) : IRequestHandler<GetTracks, IReadOnlyList<StormTrack>>
{
    public async Task<IReadOnlyList<StormTrack>> Handle(GetTracks request, CancellationToken cancellationToken)
    {
        var shown = await (await desk.ReadAsync(request, cancellationToken)).ShownAsync(database.Tracks, cancellationToken);
        return (await shown.OrderBy(track => track.Id).ToListAsync(cancellationToken)).FindAll(track =>
            request.Filter.Admits(track.EventName)
        );
    }
}
