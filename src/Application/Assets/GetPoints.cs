using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Assets;

/// <param name="Hazard">Whose values to show; null for those of every hazard.</param>
[AnyUser]
public sealed record GetPoints(CountryCode Country, PointCategory Category, Hazard? Hazard) : IQuery<IReadOnlyList<PointView>>, IInCountry;

internal sealed class GetPointsHandler(IDatabase database, AtlasReader atlasReader, ForecastDesk desk, Caller caller)
    : IRequestHandler<GetPoints, IReadOnlyList<PointView>>
{
    public async Task<IReadOnlyList<PointView>> Handle(GetPoints request, CancellationToken cancellationToken)
    {
        var files = await caller
            .Visible(await atlasReader.GetAsync(cancellationToken), request.Country, request.Hazard)
            .ToAsyncEnumerable()
            .Select(async (setup, token) => await desk.ReadAsync(request.Country, setup.Hazard, token))
            .ToListAsync(cancellationToken);
        return await database.ViewPointsAsync(request.Country, request.Category, files, cancellationToken);
    }
}
