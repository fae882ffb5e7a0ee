using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

public sealed record Activation(ForecastSetup Setup, EventName EventName, EventArea Area, string? AreaName);

/// <summary>Every affected event area, open or closed, newest first.</summary>
[AnyUser]
public sealed record GetActivationLog(CountryCode? Country, Hazard? Hazard) : IQuery<IReadOnlyList<Activation>>;

internal sealed class GetActivationLogHandler(ForecastDesk desk, AtlasReader atlasReader, Caller caller)
    : IRequestHandler<GetActivationLog, IReadOnlyList<Activation>>
{
    public async Task<IReadOnlyList<Activation>> Handle(GetActivationLog request, CancellationToken cancellationToken)
    {
        var log = new List<Activation>();
        foreach (var setup in caller.Visible(await atlasReader.GetAsync(cancellationToken), request.Country, request.Hazard))
        {
            var file = await desk.ReadAsync(setup.Country.Code, setup.Hazard, cancellationToken);
            var rows = await file
                .Events.SelectMany(item => item.Areas, (item, area) => new { item.Name, Area = area })
                .ToListAsync(cancellationToken);
            log.AddRange(
                rows.Where(row => row.Area.IsAffected(setup.Hazard))
                    .Select(row => new Activation(setup, row.Name, row.Area, file.AreaOf(row.Area)?.Name))
            );
        }

        return
        [
            .. log.OrderByDescending(row => row.Area.FirstIssuedAt)
                .ThenBy(row => row.Area.IsClosed)
                .ThenBy(row => row.Area.PlaceCode)
                .ThenBy(row => row.EventName.ToString(), StringComparer.Ordinal)
                .ThenBy(row => row.Area.Id),
        ];
    }
}
