using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.WebApi.Areas;

/// <example>
/// {"name": "Port Tamsa", "countryCodeISO3": "VDL", "timeZone": "Atlantic/Cape_Verde",
///  "issuer": {"sender": "floods.vdl.example", "senderName": "VERDALIA FLOOD DESK", "web": "https://vdl.example/"}}
/// </example>
public sealed record RegionBody(string? Name, string? CountryCodeISO3, string? TimeZone, IssuerBody? Issuer)
{
    internal SetUpRegion ToCommand(string code) =>
        Fields.Read(read => new SetUpRegion(
            code,
            read.Text(Name),
            read.Value<CountryCode>(CountryCodeISO3),
            read.Text(TimeZone),
            Issuer?.Read(read)
        ));
}

/// <summary>The agency in whose name CAP alerts go out. The feed's fields default to its name and address.</summary>
public sealed record IssuerBody(string? Sender, string? SenderName, string? Web, string? FeedId, string? FeedTitle, string? AuthorName)
{
    internal Issuer Read(Fields read)
    {
        var (name, web) = (read.Text(SenderName), Web ?? Issuer.Default.Web);
        return new Issuer(
            read.Text(Sender),
            name,
            web,
            FeedId ?? $"{web.TrimEnd('/')}/floods",
            FeedTitle ?? $"{name} Flood Affected Areas",
            AuthorName ?? name
        );
    }
}

public sealed record RegionReply(string Code, string Name, CountryCode CountryCodeISO3, string TimeZone, Issuer? Issuer)
{
    internal static RegionReply Of(Region region) => new(region.Code, region.Name, region.Country, region.TimeZone, region.Issuer);
}

public sealed record ImportReply(int Created, int Updated, IReadOnlyList<string> Warnings)
{
    internal static ImportReply Of(AreaImport import) => new(import.Created, import.Updated, import.Warnings);
}

/// <summary>A boundary file and, where its properties have other names than those of /floods, which holds what.</summary>
public sealed class RegionAreasForm
{
    [FromForm(Name = "file")]
    public IFormFile? File { get; init; }

    [FromForm(Name = "area_id")]
    public string? AreaId { get; init; }

    [FromForm(Name = "geom_id")]
    public string? GeomId { get; init; }

    [FromForm(Name = "area_name")]
    public string? AreaName { get; init; }

    [FromForm(Name = "parent_name")]
    public string? ParentName { get; init; }

    [FromForm(Name = "city_name")]
    public string? CityName { get; init; }

    [FromForm(Name = "attributes")]
    public string? Attributes { get; init; }

    /// <summary>Part of the name of the file to read, if a zip has several.</summary>
    [FromForm(Name = "layer")]
    public string? Layer { get; init; }

    internal ImportRegionAreas ToCommand(string region) =>
        new(region, File.ToUpload(), new RegionAreaFields(AreaId, GeomId, AreaName, ParentName, CityName, Attributes, Layer));
}
