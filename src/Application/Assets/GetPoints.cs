using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Assets;

/// <param name="Values">By key; null if the current period has none for this point.</param>
public sealed record PointView(PointAsset Point, IReadOnlyDictionary<string, string?>? Values);

/// <param name="Hazard">Whose values to show; null for those of every hazard.</param>
[AnyUser]
public sealed record GetPoints(CountryCode Country, PointCategory Category, Hazard? Hazard) : IQuery<IReadOnlyList<PointView>>, IInCountry;

internal sealed class GetPointsHandler(IDatabase database, AtlasReader atlasReader, ForecastDesk desk, Caller caller) : IRequestHandler<GetPoints, IReadOnlyList<PointView>>
{
    public async Task<IReadOnlyList<PointView>> Handle(GetPoints request, CancellationToken cancellationToken)
    {
        var sets = new List<PointValues>();
        foreach (var setup in caller.Visible(await atlasReader.GetAsync(cancellationToken), request.Country, request.Hazard))
        {
            var file = await desk.ReadAsync(request.Country, setup.Hazard, cancellationToken);
            var shown = await file.ShownAsync(database.PointValues, cancellationToken);
            sets.AddRange(await shown.Where(set => set.Category == request.Category).ToListAsync(cancellationToken));
        }

        var values = PointValues.Latest(sets);
        var points = await database.Points.Where(point => point.Country == request.Country && point.Category == request.Category).ToListAsync(cancellationToken);
        return [.. points.OrderBy(point => point.Fid, StringComparer.Ordinal).ThenBy(point => point.Id)
            .Select(point => new PointView(point, point.Fid is null ? null : values.GetValueOrDefault(point.Fid)))];
    }
}
