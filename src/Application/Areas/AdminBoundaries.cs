using FloodPlatform.Domain.Areas;
using static System.FormattableString;

namespace FloodPlatform.Application.Areas;

/// <summary>Finds code, name and parent among the properties of a boundary file.</summary>
internal static class AdminBoundaries
{
    public static IReadOnlyList<Boundary> Read(BoundaryFile file, int level, List<string> warnings)
    {
        var byCode = file.Features
            .Select(feature => new Boundary(feature.Required<PlaceCode>(CodeNames(level)), feature.Text(NameNames(level)), feature.Shape.ToMultiPolygon())
            {
                ParentCode = feature.Optional<PlaceCode>(CodeNames(level - 1)),
                ParentName = feature.Text(NameNames(level - 1)),
            })
            .GroupBy(boundary => boundary.PlaceCode)
            .ToList();

        var split = byCode.Where(parts => parts.Count() > 1).Select(parts => parts.Key.ToString()).ToList();
        if (split.Count > 0)
        {
            warnings.Add($"Features that share a place code were joined: {Wording.List(split)}");
        }

        return [.. byCode.Select(parts => parts.Count() == 1 ? parts.First() : parts.First() with { Shape = Shape.UnionOf(parts.Select(part => part.Shape)) })];
    }

    private static string[] CodeNames(int level) => [Invariant($"ADM{level}_PCODE")];

    private static string[] NameNames(int level) => [Invariant($"ADM{level}_EN")];
}
