using System.Globalization;
using System.Text.Json;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Areas;

/// <summary>Which property of a boundary file holds what. A null stands for the name that <c>/floods</c> uses, or another usual one.</summary>
/// <param name="Layer">Part of the name of the file to read from a zip.</param>
public sealed record RegionAreaFields(
    string? AreaId = null,
    string? GeomId = null,
    string? AreaName = null,
    string? ParentName = null,
    string? CityName = null,
    string? Attributes = null,
    string? Layer = null
)
{
    private static readonly JsonSerializerOptions Shallow = new() { MaxDepth = 16 };

    internal IEnumerable<(BoundaryFeature Feature, long? Id, Boundary Boundary)> Read(BoundaryFile file)
    {
        var level = UsualProperties.LevelOf(file);
        var found = new RegionAreaFields(
            file.Choose(AreaId, "area_id", "pkey"),
            file.Choose(GeomId, ["geom_id", .. UsualProperties.AnyCode, .. UsualProperties.Code(level)]),
            file.Choose(AreaName, ["area_name", .. UsualProperties.AnyName, .. UsualProperties.Name(level)]),
            file.Choose(ParentName, ["parent_name", .. UsualProperties.Name(level - 1)]),
            file.Choose(CityName, "city_name"),
            file.Choose(Attributes, "attributes")
        );
        return (found.AreaId ?? found.GeomId) is null
            ? throw file.Lacks("an area_id, a geom_id or a usual place code, so name the property in one of those fields")
            : file.Features.Select(found.Read);
    }

    private (BoundaryFeature, long?, Boundary) Read(BoundaryFeature feature)
    {
        var id = Id(feature);
        var code = id is { } known
            ? feature.Optional<PlaceCode>(GeomId) ?? TextValue.Parse<PlaceCode>(known.ToString(CultureInfo.InvariantCulture))
            : feature.Required<PlaceCode>(GeomId ?? AreaId!);
        return (
            feature,
            id,
            new Boundary(code, feature.Text(AreaName), feature.Shape)
            {
                ParentName = feature.Text(ParentName),
                CityName = feature.Text(CityName),
                Attributes = AttributesOf(feature),
            }
        );
    }

    private long? Id(BoundaryFeature feature) =>
        feature.Text(AreaId) is not { } text ? null
        : long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id
        : throw feature.Fault($"{AreaId} must be a whole number, not '{Wording.Excerpt(text)}'");

    private string? AttributesOf(BoundaryFeature feature)
    {
        try
        {
            return feature.Text(Attributes) is { } text
                ? JsonSerializer.Serialize(JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(text, Shallow))
                : null;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw feature.Fault($"{Attributes} must be a JSON object of valid text, at most {Shallow.MaxDepth} deep");
        }
    }
}
