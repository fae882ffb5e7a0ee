using FloodPlatform.Application.Assets;
using FloodPlatform.Application.Floods;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Application.Notifications;
using FloodPlatform.Application.Rasters;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Rasters;

namespace FloodPlatform.WebApi.Demo;

/// <summary>A warning of yesterday has become a trigger, a second one has come, and the capital's riverside is under water.</summary>
internal static class DemoStory
{
    private sealed record Flood(DemoStation Station, int WarningDay, int Day, double Alert, string[] Districts);

    public static IEnumerable<IBaseRequest> Tell(DateTimeOffset now) =>
        [
            .. Run(now.AddDays(-1), new Flood(DemoCountry.Stations[1], 4, 4, 0.7, ["VD0202"])),
            .. Run(
                now,
                new Flood(DemoCountry.Stations[1], 1, 3, 1, ["VD0202", "VD0102"]),
                new Flood(DemoCountry.Stations[2], 5, 5, 0.7, ["VD0302", "VD0402"])
            ),
            .. Storm(now),
            .. Observations(now),
        ];

    private static IEnumerable<IBaseRequest> Run(DateTimeOffset date, params Flood[] floods) =>
        [
            .. floods.SelectMany(flood => Uploads(flood, date)),
            .. DemoCountry.Stations.SelectMany(station =>
                StationValues(station, floods.FirstOrDefault(flood => flood.Station == station)?.Alert ?? 0, date)
            ),
            .. Hazard.Floods.LeadTimes.Select(day => new UploadRaster(
                Hazard.Floods,
                new RasterName(day, DemoCountry.Code),
                DemoRaster.Extent(u => floods.Max(flood => Spread(flood, day.Count, u)))
            )),
            new FinishRun(DemoCountry.Code, Hazard.Floods, Announce.Changes, date),
        ];

    /// <summary>How far the river reaches from its bed at a point of its course.</summary>
    private static double Spread(Flood flood, int day, double u) =>
        Math.Min(day - flood.WarningDay + 1, 4) * 0.011 * flood.Alert * Math.Max(0, 1 - Math.Pow((u - flood.Station.U + 0.06) / 0.26, 2));

    private static IEnumerable<IBaseRequest> Storm(DateTimeOffset now)
    {
        var (name, leadTime) = (TextValue.Parse<EventName>("Storm Ilex"), Hazard.Typhoon.LeadTimes[48]);
        var districts = DemoCountry.Areas.Where(area => area.Level == 2).Select(area => TextValue.Parse<PlaceCode>(area.Code)).ToList();
        var track = Enumerable
            .Range(0, 7)
            .Select(step => new TrackPoint(
                -27.95 - (0.2 * step),
                10.72 + (0.11 * step) - (0.004 * step * step),
                now.AddHours(12 * step),
                105 - (4 * step),
                step < 5 ? StormCategory.STS : StormCategory.TS,
                false,
                step == 4
            ));
        return
        [
            Layer(Indicators.HousesAffected, place => place.ToString() == "VD0404" ? 0.03 : 0),
            Layer(Indicators.AlertThreshold, _ => 0),
            new UploadTrack(DemoCountry.Code, Hazard.Typhoon, name, leadTime, [.. track], now),
            new FinishRun(DemoCountry.Code, Hazard.Typhoon, Announce.Changes, now),
        ];

        UploadExposure Layer(string indicator, Func<PlaceCode, double> amount) =>
            new(DemoCountry.Code, Hazard.Typhoon, 2, indicator, name, leadTime, districts.ConvertAll(place => (place, amount(place))), now);
    }

    private static IEnumerable<IBaseRequest> Uploads(Flood flood, DateTimeOffset date)
    {
        var (name, leadTime) = (TextValue.Parse<EventName>(flood.Station.Name), Hazard.Floods.LeadTimes[flood.Day]);
        foreach (
            var level in DemoCountry
                .Areas.Where(area => flood.Districts.Contains(area.Code) || flood.Districts.Contains(area.Parent))
                .GroupBy(area => area.Level)
        )
        {
            yield return Layer(Indicators.PopulationAffected, area => Math.Round(area.Population * flood.Alert * 0.16));
            yield return Layer(Indicators.AlertThreshold, _ => flood.Alert);

            UploadExposure Layer(string indicator, Func<DemoArea, double> amount) =>
                new(
                    DemoCountry.Code,
                    Hazard.Floods,
                    level.Key,
                    indicator,
                    name,
                    leadTime,
                    [.. level.Select(area => (TextValue.Parse<PlaceCode>(area.Code), amount(area)))],
                    date
                );
        }

        var timeline = Hazard.Floods.LeadTimes.Select(day => new TimelineEntry(
            day,
            day.Count >= flood.WarningDay,
            day.Count >= flood.Day && flood.Alert >= 1
        ));
        yield return new UploadTimeline(DemoCountry.Code, Hazard.Floods, name, [.. timeline], date);
    }

    private static IEnumerable<IBaseRequest> StationValues(DemoStation station, double alert, DateTimeOffset date) =>
        new Dictionary<string, FormattableString>
        {
            ["forecastLevel"] = $"{180 + (430 * alert):0}",
            ["triggerLevel"] = $"520",
            ["forecastReturnPeriod"] = $"{1 + (9 * alert * alert):0}",
            ["eapAlertClass"] = $"{(alert >= 1 ? "max" : alert > 0 ? "med" : "no")}",
        }.Select(value => new UploadPointValues(
            DemoCountry.Code,
            Hazard.Floods,
            new PointBatch(
                PointCategory.Stations,
                value.Key,
                Hazard.Floods.LeadTimes[^1],
                [(station.Name, FormattableString.Invariant(value.Value))]
            ),
            date
        ));

    private static IEnumerable<IBaseRequest> Observations(DateTimeOffset now)
    {
        foreach (var (index, (u, v)) in DemoCountry.Blocks.Select(block => block.Centre).Index())
        {
            if (4 - (int)(Math.Abs(v - DemoLand.River(u)) / 0.008) is >= 1 and var state)
            {
                yield return new ReportFlood(index + 1, (FloodState)state, "demo");
            }
        }

        var gauge = DemoCountry.Stations[1].Position;
        yield return new RecordGaugeReadings([
            .. Enumerable
                .Range(0, 12)
                .Select(hour => new NewReading(
                    DemoCountry.RegionCode,
                    "PT-1",
                    "Old Ferry",
                    gauge[0],
                    gauge[1],
                    now.AddHours(-hour),
                    186 - (9 * hour),
                    hour < 4 ? 2 : 3,
                    hour < 4 ? "Alert" : "Watch"
                )),
        ]);
    }
}
