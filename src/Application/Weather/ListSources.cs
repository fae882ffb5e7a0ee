using AutoMapper;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Weather;

[Allow(Role.Admin)]
public sealed record ListSources : IQuery<IReadOnlyList<SourceView>>;

internal sealed class ListSourcesHandler(IDatabase database, IMapper mapper) : IRequestHandler<ListSources, IReadOnlyList<SourceView>>
{
    public async Task<IReadOnlyList<SourceView>> Handle(ListSources request, CancellationToken cancellationToken) =>
        (await database.Sources.OrderBy(source => source.Name).ToListAsync(cancellationToken)).ConvertAll(mapper.Map<SourceView>);
}
