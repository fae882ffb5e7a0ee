using FloodPlatform.Application.Situation;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Identity;

namespace FloodPlatform.WebApi.Situation;

/// <param name="Bbox">West, south, east, north.</param>
public sealed record MapPlace(string Code, string Name, CountryCode Country, double[] Bbox);

public sealed record MapStation(string? Name, Shape Geometry, IReadOnlyDictionary<string, string?>? Values);

public sealed record MapTrack(string? EventName, IEnumerable<MapTrackPoint> Points);

public sealed record MapTrackPoint(double Lat, double Lon, DateTimeOffset At, int WindSpeed, string Category);

/// <param name="Rasters">The lead times that have an extent.</param>
/// <param name="Revision">Rises with each upload.</param>
public sealed record MapForecast(
    Hazard Hazard,
    string Label,
    int AdminLevel,
    long Revision,
    IEnumerable<LeadTime> Rasters,
    IEnumerable<OpenEventReply> Events,
    IEnumerable<MapStation> Stations,
    IEnumerable<MapTrack> Tracks
)
{
    internal static MapForecast Of(ForecastOverview overview, Grants? grants)
    {
        var setup = overview.Open.Setup;
        var withActions = setup.Settings.EnableEarlyActions && grants?.Covers(setup.Country.Code, setup.Hazard) == true;
        return new MapForecast(
            setup.Hazard,
            setup.Definition.Label,
            setup.EventLevel,
            overview.Open.Forecast.Sequence,
            overview.Rasters.OrderBy(leadTime => leadTime.Count),
            overview.Open.Events.Select(item => OpenEventReply.Of(item, withActions)),
            overview.Stations.Select(view => new MapStation(
                view.Point.Properties.GetValueOrDefault("stationName") ?? view.Point.Fid,
                view.Point.Shape,
                view.Values
            )),
            overview.Tracks.Select(track => new MapTrack(
                track.EventName.Text,
                track.Points.Select(point => new MapTrackPoint(
                    point.Latitude,
                    point.Longitude,
                    point.At,
                    point.WindSpeed,
                    point.Category.ToString()
                ))
            ))
        );
    }
}

/// <param name="PrivateForecasts">How many of the country's forecasts the caller is not shown.</param>
public sealed record MapReply(
    string? TileUrl,
    string? TileAttribution,
    IEnumerable<MapPlace> Countries,
    IEnumerable<MapPlace> Regions,
    IEnumerable<MapForecast> Forecasts,
    int PrivateForecasts,
    IReadOnlyList<Freshness> Freshness
)
{
    internal static MapReply Of(Overview overview, MapOptions options, Grants? grants)
    {
        var atlas = overview.Atlas;
        return new MapReply(
            options.TileUrl,
            options.Attribution,
            atlas
                .Index.Countries.Select(entry =>
                    Place(entry.Key.ToString(), atlas.FindCountry(entry.Key)?.Profile.Name, entry.Key, entry.Value)
                )
                .OrderBy(place => place.Name, StringComparer.Ordinal),
            atlas
                .Regions.Where(region => atlas.Index.Regions.ContainsKey(region.Code))
                .Select(region => Place(region.Code, region.Name, region.Country, atlas.Index.Regions[region.Code])),
            overview.Forecasts.Select(forecast => MapForecast.Of(forecast, grants)),
            overview.PrivateForecasts,
            overview.Freshness
        );
    }

    private static MapPlace Place(string code, string? name, CountryCode country, NetTopologySuite.Geometries.Envelope box) =>
        new(code, name ?? code, country, [box.MinX, box.MinY, box.MaxX, box.MaxY]);
}
