using AutoMapper;
using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Floods;

namespace FloodPlatform.Application.Floods;

/// <param name="State">1 to 4, or null when the area was cleared.</param>
/// <param name="User">Whose token made the change.</param>
/// <param name="ClaimedName">The name that the client gave.</param>
public sealed record HistoryEntry(long AreaId, int? State, DateTimeOffset ReportedAt, string User, string? ClaimedName);

/// <summary>Newest first.</summary>
[AnyUser]
public sealed record GetAreaHistory(long AreaId, PageRequest Page) : IQuery<Page<HistoryEntry>>;

internal sealed class FloodMaps : Profile
{
    public FloodMaps() => CreateMap<FloodReport, HistoryEntry>();
}

internal sealed class GetAreaHistoryHandler(IDatabase database, AtlasReader atlasReader, Caller caller, IMapper mapper)
    : IRequestHandler<GetAreaHistory, Page<HistoryEntry>>
{
    public async Task<Page<HistoryEntry>> Handle(GetAreaHistory request, CancellationToken cancellationToken)
    {
        caller.Grants.Demand((await atlasReader.GetAsync(cancellationToken)).Area(request.AreaId).Country);
        var before = request.Page.After ?? long.MaxValue;
        var reports = database
            .FloodReports.Where(report => report.AreaId == request.AreaId && report.Id < before)
            .OrderByDescending(report => report.Id);
        return (await request.Page.CutAsync(reports, report => report.Id, cancellationToken)).Select(mapper.Map<HistoryEntry>);
    }
}
