using System.Globalization;
using System.Text.Json;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Application.Areas;

/// <summary>Which property of a boundary file holds what. A null stands for the name that <c>/floods</c> uses.</summary>
public sealed record RegionAreaFields(
    string? AreaId = null, string? GeomId = null, string? AreaName = null, string? ParentName = null, string? CityName = null, string? Attributes = null)
{
    internal (long? Id, Boundary Boundary) Read(BoundaryFeature feature)
    {
        var id = Id(feature);
        var code = id is { } known
            ? feature.Optional<PlaceCode>(GeomId ?? "geom_id") ?? TextValue.Parse<PlaceCode>(known.ToString(CultureInfo.InvariantCulture))
            : feature.Required<PlaceCode>(GeomId ?? "geom_id");
        return (id, new Boundary(code, feature.Text(AreaName ?? "area_name"), feature.Shape)
        {
            ParentName = feature.Text(ParentName ?? "parent_name"),
            CityName = feature.Text(CityName ?? "city_name"),
            Attributes = AttributesOf(feature),
        });
    }

    /// <summary>A misspelt name would otherwise load every area without its id or its name.</summary>
    internal void DemandPresent(BoundaryFile file)
    {
        var missing = new[] { AreaId, GeomId, AreaName, ParentName, CityName, Attributes }
            .FirstOrDefault(name => name is not null && file.Features.All(feature => feature.Text(name) is null));
        if (missing is not null)
        {
            throw RefusalException.Invalid("file", $"No feature has the property {Wording.Excerpt(missing)}; the first has {Wording.List([.. file.Features[0].Properties.Keys])}");
        }
    }

    private long? Id(BoundaryFeature feature) =>
        feature.Text(AreaId ?? "area_id") is not { } text ? null
        : long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id
        : throw feature.Fault($"{AreaId ?? "area_id"} must be a whole number, not '{Wording.Excerpt(text)}'");

    private string? AttributesOf(BoundaryFeature feature)
    {
        try
        {
            return feature.Text(Attributes ?? "attributes") is { } text
                ? JsonSerializer.Serialize(JsonSerializer.Deserialize<Dictionary<string, JsonElement>>(text))
                : null;
        }
        catch (JsonException)
        {
            throw feature.Fault($"{Attributes ?? "attributes"} must be a JSON object");
        }
    }
}
