using System.Runtime.CompilerServices;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Application.Assets;

/// <param name="LeadTime">The one asked for or, without one, the first at which the asset is exposed.</param>
public sealed record LineView(LineAsset Line, bool IsExposed, LeadTime? LeadTime);

/// <summary>The answer is read from the database as it is enumerated, since it can be a country's every building.</summary>
[AnyUser]
public sealed record GetLines(CountryCode Country, LineCategory Category, Hazard? Hazard, LeadTime? LeadTime, Envelope? Box, bool? Exposed)
    : IQuery<IAsyncEnumerable<LineView>>,
        IInCountry;

internal sealed class GetLinesHandler(
    IDatabase database,
    ITransactions transactions,
    AtlasReader atlasReader,
    ForecastDesk desk,
    Caller caller
) : IRequestHandler<GetLines, IAsyncEnumerable<LineView>>
{
    private const int PageSize = 5000;

    public async Task<IAsyncEnumerable<LineView>> Handle(GetLines request, CancellationToken cancellationToken)
    {
        var setups = caller.Visible(await atlasReader.GetAsync(cancellationToken), request.Country, request.Hazard);
        var exposed = new Dictionary<long, LeadTime>();
        foreach (
            var setup in setups.Where(setup =>
                request.LeadTime is null || setup.Hazard.Unit == request.LeadTime.Value.Unit || request.Hazard is not null
            )
        )
        {
            var shown = await (await desk.ReadAsync(request.Country, setup.Hazard, cancellationToken)).ShownAsync(
                database.LineExposures,
                cancellationToken
            );
            var leadTime = new EventFilter(LeadTime: request.LeadTime).LeadTimeFor(setup);
            var lists = await shown.Where(item => item.Category == request.Category).ToListAsync(cancellationToken);
            foreach (var list in lists.Where(list => leadTime is null || list.LeadTime == leadTime).OrderBy(list => list.LeadTime.Count))
            {
                list.Fids.ToList().ForEach(fid => exposed.TryAdd(fid, list.LeadTime));
            }
        }

        var set = await database.LineSetAsync(request.Country, request.Category, cancellationToken);
        return (set is null ? AsyncEnumerable.Empty<LineAsset>() : ReadAsync(request, set, exposed.Keys, cancellationToken))
            .Where(line => request.Box is null || line.Meets(request.Box))
            .Select(line =>
                line.Fid is { } fid && exposed.TryGetValue(fid, out var at)
                    ? new LineView(line, true, at)
                    : new LineView(line, false, request.LeadTime)
            )
            .Where(view => request.Exposed is null || view.IsExposed == request.Exposed);
    }

    private async IAsyncEnumerable<LineAsset> ReadAsync(
        GetLines request,
        LineSet set,
        IEnumerable<long> exposed,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
    {
        var lines = (request.Box is null ? database.Lines : database.Near<LineAsset>(request.Box)).ShownIn(set);
        foreach (
            var part in request.Exposed == true
                ? exposed.Order().Chunk(LineQueries.FidsPerQuery).Select(fids => lines.WithFids(fids))
                : [lines]
        )
        {
            long? after = 0;
            while (after is not null)
            {
                var page = await transactions.ReadAsync(
                    token => PageAsync(part.Where(line => line.Id > after), set, token),
                    cancellationToken
                );
                after = page.Count == PageSize ? page[^1].Id : null;
                foreach (var line in page)
                {
                    yield return line;
                }
            }
        }
    }

    /// <summary>Breaks off, rather than end early, if an import has replaced the set since the first page.</summary>
    private async Task<List<LineAsset>> PageAsync(IQueryable<LineAsset> lines, LineSet set, CancellationToken cancellationToken) =>
        (await database.LineSetAsync(set.Country, set.Category, cancellationToken))!.ShownEdition == set.ShownEdition
            ? await lines.OrderBy(line => line.Id).Take(PageSize).ToListAsync(cancellationToken)
            : throw RefusalException.Conflict($"The {set.Category} were replaced while they were being read; ask again");
}
