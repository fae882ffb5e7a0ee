using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Areas;

public sealed record NamedArea(Area Area, string? ParentName)
{
    internal static NamedArea Of(Area area, Atlas atlas) => new(area, atlas.ParentName(area));
}

/// <param name="Level">Null for every level.</param>
[AnyUser]
public sealed record ListAdminAreas(CountryCode Country, int? Level) : IQuery<IReadOnlyList<NamedArea>>, IInCountry;

internal sealed class ListAdminAreasHandler(AtlasReader atlasReader) : IRequestHandler<ListAdminAreas, IReadOnlyList<NamedArea>>
{
    public async Task<IReadOnlyList<NamedArea>> Handle(ListAdminAreas request, CancellationToken cancellationToken)
    {
        var atlas = await atlasReader.GetAsync(cancellationToken);
        var country = atlas.Country(request.Country).Code;
        var levels = request.Level is { } only ? [only] : Enumerable.Range(Area.TopLevel, Area.DeepestLevel);
        return [.. levels.SelectMany(level => atlas.AtLevel(country, level).Values).Select(area => NamedArea.Of(area, atlas))];
    }
}
