using System.Text.Json;
using System.Text.Json.Serialization;
using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using static System.FormattableString;

namespace FloodPlatform.WebApi.Areas;

/// <param name="AreaId">What <c>PUT /floods/{id}</c> takes.</param>
public sealed record RawArea(
    CountryCode CountryCodeISO3,
    string? Name,
    PlaceCode PlaceCode,
    PlaceCode? PlaceCodeParent,
    int AdminLevel,
    long AreaId,
    Shape Geom
)
{
    internal static RawArea Of(NamedArea named) =>
        new(
            named.Area.Country,
            named.Area.Name,
            named.Area.PlaceCode,
            named.Area.ParentCode,
            named.Area.Level!.Value,
            named.Area.Id,
            named.Area.Shape
        );

    internal static Dictionary<string, string?> LevelProperties(NamedArea named)
    {
        var (area, level) = (named.Area, named.Area.Level!.Value);
        var properties = new Dictionary<string, string?>
        {
            [Invariant($"adm{level}_pcode")] = area.PlaceCode.ToString(),
            [Invariant($"adm{level}_en")] = area.Name,
        };
        if (level > Area.TopLevel)
        {
            properties[Invariant($"adm{level - 1}_pcode")] = area.ParentCode?.ToString();
            properties[Invariant($"adm{level - 1}_en")] = named.ParentName;
        }

        return properties;
    }
}

/// <example>
/// {"adminAreaGeoJson": {"type": "FeatureCollection", "features": [{"type": "Feature",
///  "properties": {"ADM2_PCODE": "VD0901", "ADM2_EN": "Gull Island", "ADM1_PCODE": "VD01"},
///  "geometry": {"type": "Polygon", "coordinates": [[[-30.4, 10.1], [-30.3, 10.1], [-30.3, 10.2], [-30.4, 10.1]]]}}]}}
/// </example>
public sealed record BoundariesBody(JsonElement AdminAreaGeoJson)
{
    internal const string Example = """
        {"type": "FeatureCollection", "features": [{"type": "Feature",
         "properties": {"ADM2_PCODE": "VD0901", "ADM2_EN": "Gull Island", "ADM1_PCODE": "VD01", "name": "Gull Island"},
         "geometry": {"type": "Polygon", "coordinates": [[[-30.4, 10.1], [-30.3, 10.1], [-30.3, 10.2], [-30.4, 10.1]]]}}]}
        """;
}

/// <summary>A boundary file and, where its properties have unusual names, which holds what.</summary>
public sealed class AdminAreasForm
{
    [FromForm(Name = "file")]
    public IFormFile? File { get; init; }

    [FromForm(Name = "code")]
    public string? Code { get; init; }

    [FromForm(Name = "name")]
    public string? Name { get; init; }

    /// <summary>The property with the parent's code.</summary>
    [FromForm(Name = "parent")]
    public string? Parent { get; init; }

    /// <summary>Part of the name of the file to read, if a zip has several.</summary>
    [FromForm(Name = "layer")]
    public string? Layer { get; init; }

    internal ImportAdminAreas ToCommand(CountryCode country, int level, bool replace) =>
        new(country, level, File.ToUpload(), replace ? ImportMode.Replace : ImportMode.Upsert)
        {
            Fields = new AdminAreaFields(Code, Name, Parent, Layer),
        };
}

public sealed record UpsertReply(
    int Upserted,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? Untouched,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? Deleted,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<string>? Warnings
)
{
    internal static UpsertReply Of(AreaImport import, bool reset) =>
        new(
            import.Created + import.Updated,
            reset ? null : import.Before - import.Updated,
            reset ? import.Before : null,
            import.Warnings.Count > 0 ? import.Warnings : null
        );
}

/// <example>{"placeCodes": ["VD0901"]}</example>
public sealed record PlaceCodesBody(IReadOnlyList<string?>? PlaceCodes);

public sealed record RemovalReply(int Deleted);
