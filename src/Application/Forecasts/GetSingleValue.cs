using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Application.Forecasts;

/// <summary>The newest value of one area, in whichever of the caller's forecasts has one.</summary>
[AnyUser]
public sealed record GetSingleValue(string Indicator, PlaceCode Place, LeadTime LeadTime, EventName EventName) : IQuery<double>;

internal sealed class GetSingleValueHandler(ForecastDesk desk, AtlasReader atlasReader, Caller caller)
    : IRequestHandler<GetSingleValue, double>
{
    public async Task<double> Handle(GetSingleValue request, CancellationToken cancellationToken)
    {
        var atlas = await atlasReader.GetAsync(cancellationToken);
        var candidates = caller
            .Visible(atlas, null, null)
            .Where(setup => setup.Hazard.Unit == request.LeadTime.Unit)
            .SelectMany(_ => Enumerable.Range(Area.TopLevel, Area.DeepestLevel), (setup, level) => (Setup: setup, Level: level))
            .Where(candidate => atlas.AtLevel(candidate.Setup.Country.Code, candidate.Level).ContainsKey(request.Place));

        var found = new List<(Layer Upload, double Value)>();
        foreach (var (setup, levelNumber) in candidates)
        {
            var file = await desk.ReadAsync(setup.Country.Code, setup.Hazard, cancellationToken);
            var level = await file.LevelAsync(levelNumber, new EventFilter(request.EventName, request.LeadTime), cancellationToken);
            found.AddRange(
                level
                    .Events.Select(item => (Upload: item.Layers[^1], Values: level.ValuesOf(item, request.Indicator)))
                    .Where(item => item.Values.ContainsKey(request.Place))
                    .Select(item => (item.Upload, item.Values[request.Place]))
            );
        }

        return found.Count > 0
            ? found.MaxBy(item => (item.Upload.UploadedAt, item.Upload.Sequence)).Value
            : throw RefusalException.NotFound(
                $"There is no {Wording.Excerpt(request.Indicator)} for {request.Place} at {request.LeadTime}"
            );
    }
}
