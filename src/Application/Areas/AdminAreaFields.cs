using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Areas;

/// <summary>Which property of a boundary file holds what. A null stands for any of the usual names.</summary>
/// <param name="Parent">The property with the parent's code.</param>
/// <param name="Layer">Part of the name of the file to read from a zip.</param>
public sealed record AdminAreaFields(string? Code = null, string? Name = null, string? Parent = null, string? Layer = null)
{
    internal List<Boundary> Read(BoundaryFile file, int level, List<string> warnings)
    {
        var code = file.Choose(Code, [.. UsualProperties.Code(level), .. UsualProperties.AnyCode])
            ?? throw file.Lacks($"{UsualProperties.Code(level).First()} or another usual place code, so name the property with code");
        var name = file.Choose(Name, [.. UsualProperties.Name(level), .. UsualProperties.AnyName]);
        var parent = file.Choose(Parent, [.. UsualProperties.Code(level - 1), "placeCodeParent"]);
        var parentName = file.Find(UsualProperties.Name(level - 1));

        var byCode = file
            .Features.Select(feature => new Boundary(feature.Required<PlaceCode>(code), feature.Text(name), feature.Shape.ToMultiPolygon())
            {
                ParentCode = feature.Optional<PlaceCode>(parent),
                ParentName = feature.Text(parentName),
            })
            .GroupBy(boundary => boundary.PlaceCode)
            .ToList();
        if (byCode.Where(parts => parts.Count() > 1).Select(parts => parts.Key.ToString()).ToList() is [_, ..] split)
        {
            warnings.Add($"Features that share a place code were joined: {Wording.List(split)}");
        }

        return byCode.ConvertAll(parts =>
            parts.Count() == 1 ? parts.First() : parts.First() with { Shape = Shape.UnionOf(parts.Select(part => part.Shape)) }
        );
    }
}
