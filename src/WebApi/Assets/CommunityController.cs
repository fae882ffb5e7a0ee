using System.Text.Json.Serialization;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Assets;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.WebApi.Assets;

public sealed record AttachmentItem([property: JsonPropertyName("download_url")] string? DownloadUrl);

/// <example>
/// {"nameVolunteer": "Volunteer 7", "nameVillage": "Reed Bridge", "disasterType": "flood", "description": "Water over the road",
///  "end": "2031-03-09T08:10:00.000-01:00", "_geolocation": [10.35, -29.7]}
/// </example>
/// <param name="Geolocation">Latitude, then longitude.</param>
public sealed record CommunityReportBody(
    string? NameVolunteer,
    string? NameVillage,
    string? DisasterType,
    string? Description,
    string? End,
    [property: JsonPropertyName("_geolocation")] IReadOnlyList<double>? Geolocation,
    [property: JsonPropertyName("_attachments")] IReadOnlyList<AttachmentItem?>? Attachments
)
{
    internal AddCommunityReport ToCommand(CountryCode country, string? secret) =>
        Fields.Read(read =>
        {
            var (lat, lon) = Geolocation is [var first, var second, ..]
                ? (first, second)
                : read.Fault<(double, double)>("_geolocation", "must be [lat, lon]");
            return new AddCommunityReport(
                country,
                lat,
                lon,
                NameVolunteer,
                NameVillage,
                DisasterType,
                Description,
                read.Time(End),
                Attachments is [var photo, ..] ? photo?.DownloadUrl : null,
                secret
            );
        });
}

/// <example>{"secret": "replace this with a long random text"}</example>
public sealed record SecretBody(string? Secret);

[Tags("Points and lines")]
public sealed class CommunityController : ApiController
{
    /// <summary>Add a volunteer's report from a KoBo form, which sends the country's form secret</summary>
    [HttpPost("api/point-data/community-notification/{country}"), TokenOptional, RequestSizeLimit(BodyLimits.Form)]
    [ProducesResponseType(201)]
    public Task<IActionResult> Add(CountryCode country, CommunityReportBody body) =>
        SendAndCreate(body.ToCommand(country, Request.FormSecret()));

    /// <summary>Dismiss a volunteer's report</summary>
    [HttpPut("api/point-data/community-notification/{pointDataId}")]
    public Task Dismiss(Guid pointDataId) => Send(new DismissCommunityReport(pointDataId));

    /// <summary>Set the secret with which a country's KoBo forms call</summary>
    [HttpPut("v1/countries/{country}/form-secret"), Sends<SetFormSecret>]
    public Task SetSecret(CountryCode country, SecretBody body) =>
        Send(Fields.Read(read => new SetFormSecret(country, read.Text(body.Secret))));
}
