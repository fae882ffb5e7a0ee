using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.WebApi.Forecasts;

/// <param name="TimestampOfTrackpoint">ISO 8601, or month first as in 03-09-2031 06:00:00.</param>
/// <param name="Windspeed">In km/h.</param>
/// <param name="Category">TD, TS, STS, TY or STY.</param>
public sealed record TrackPointItem(
    double? Lat,
    double? Lon,
    string? TimestampOfTrackpoint,
    double? Windspeed,
    string? Category,
    bool? FirstLandfall,
    bool? ClosestToLand
)
{
    internal TrackPoint Read(Fields read) =>
        new(
            read.Given(Lon),
            read.Given(Lat),
            WireTime.ParseTrackTime(TimestampOfTrackpoint ?? "")
                ?? read.Fault<DateTimeOffset>(nameof(TimestampOfTrackpoint), $"must be {WireTime.Expected}"),
            (int)Math.Round(read.Given(Windspeed), MidpointRounding.AwayFromZero),
            Enum.GetNames<StormCategory>().Contains(Category)
                ? Enum.Parse<StormCategory>(Category!)
                : read.Fault<StormCategory>(nameof(Category), "must be TD, TS, STS, TY or STY"),
            read.Given(FirstLandfall),
            read.Given(ClosestToLand)
        );
}

/// <example>
/// {"countryCodeISO3": "VDL", "eventName": "Storm Ilex", "leadTime": "48-hour", "trackpointDetails": [{"lat": 10.4, "lon": -28.6,
///  "timestampOfTrackpoint": "2031-03-11T06:00:00Z", "windspeed": 130, "category": "TY", "firstLandfall": true, "closestToLand": true}]}
/// </example>
public sealed record TrackBody(
    string? CountryCodeISO3,
    string? EventName,
    string? LeadTime,
    IReadOnlyList<TrackPointItem?>? TrackpointDetails,
    string? Date
)
{
    internal UploadTrack ToCommand() =>
        Fields.Read(read => new UploadTrack(
            read.Value<CountryCode>(CountryCodeISO3),
            Hazard.Typhoon,
            read.Value<EventName>(EventName),
            read.Value<LeadTime>(LeadTime),
            read.Each(TrackpointDetails, point => point.Read(read)),
            read.Time(Date)
        ));
}

public sealed record TrackProperties(
    CountryCode CountryCodeISO3,
    string? EventName,
    LeadTime LeadTime,
    DateTimeOffset TimestampOfTrackpoint,
    int Windspeed,
    string Category,
    bool FirstLandfall,
    bool ClosestToLand
)
{
    internal static IEnumerable<Feature> Of(IEnumerable<StormTrack> tracks) =>
        tracks
            .SelectMany(track => track.Points, (track, point) => (Track: track, Point: point))
            .OrderBy(item => item.Point.At)
            .Select(item => new Feature(
                Shape.Point(item.Point.Longitude, item.Point.Latitude),
                new TrackProperties(
                    item.Track.Country,
                    item.Track.EventName.Text,
                    item.Track.LeadTime,
                    item.Point.At,
                    item.Point.WindSpeed,
                    item.Point.Category.ToString(),
                    item.Point.FirstLandfall,
                    item.Point.ClosestToLand
                )
            ));
}
