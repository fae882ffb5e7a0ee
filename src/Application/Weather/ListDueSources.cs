using FloodPlatform.Domain.Identity;

namespace FloodPlatform.Application.Weather;

[Allow(Role.Admin)]
public sealed record ListDueSources : IQuery<IReadOnlyList<string>>;

internal sealed class ListDueSourcesHandler(IDatabase database, TimeProvider clock) : IRequestHandler<ListDueSources, IReadOnlyList<string>>
{
    public async Task<IReadOnlyList<string>> Handle(ListDueSources request, CancellationToken cancellationToken) =>
        [
            .. (await database.Sources.ToListAsync(cancellationToken))
                .Where(source => source.IsDue(clock.Now()))
                .Select(source => source.Name),
        ];
}
