using System.Text.Json;
using FloodPlatform.Application.Areas;
using FloodPlatform.Application.Assets;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;
using static System.FormattableString;

namespace FloodPlatform.WebApi.Demo;

internal sealed record DemoArea(int Level, string Code, string Name, string? Parent, Plot Plot)
{
    public double Population => Math.Round(Plot.Width * Plot.Height * 900_000 * (1.4 + Math.Sin((Plot.Left * 17) + (Plot.Bottom * 29))));
}

internal sealed record DemoStation(string Name, double U)
{
    public double[] Position => DemoLand.Position((U, DemoLand.River(U)));
}

/// <summary>Verdalia: four provinces, their districts and parishes, a river and a capital.</summary>
internal static class DemoCountry
{
    public const string RegionCode = "VD-PT";
    public const string TimeZone = "Atlantic/Cape_Verde";

    public static readonly CountryCode Code = TextValue.Parse<CountryCode>("VDL");
    public static readonly Issuer Issuer = new(
        "demo.vdl.example",
        "VERDALIA FLOOD DESK (FICTIONAL)",
        "https://vdl.example/",
        "https://vdl.example/floods",
        "Verdalia demo floods",
        "Verdalia demo"
    );
    public static readonly IReadOnlyList<DemoStation> Stations =
    [
        new("Tamsa at Reed Bridge", 0.14),
        new("Tamsa at Old Ferry", 0.4),
        new("Tamsa at Salt Mill", 0.66),
        new("Tamsa at the Bar", 0.9),
    ];
    public static readonly IReadOnlyList<DemoArea> Areas = [.. Divide()];

    /// <summary>The neighbourhoods of the capital; the first has id 1.</summary>
    public static readonly IReadOnlyList<Plot> Blocks = [.. new Plot(5 / 16d, 1 / 4d, 3 / 16d, 1 / 8d).Split(8, 6)];

    private static readonly Dictionary<string, string> Actions = new()
    {
        ["shelter"] = "Open the shelters",
        ["wash"] = "Hand out water tablets",
        ["livelihood"] = "Move livestock to high ground",
    };

    public static IEnumerable<IBaseRequest> SetUp()
    {
        yield return new SetUpCountries([
            new CountrySetup(
                Code,
                Profile(),
                [Floods(), new HazardSettings(Hazard.Typhoon, [2], 2, Hazard.Typhoon.LeadTimes) { PublishAlerts = true }]
            ),
        ]);
        yield return new SetUpEarlyActions([
            .. Actions.Select(action => new EarlyActionSetup(
                Code,
                Hazard.Floods,
                $"{action.Key}-1",
                action.Value,
                TextValue.Parse<AreaOfFocus>(action.Key),
                null
            )),
        ]);
        foreach (var level in Areas.GroupBy(area => area.Level))
        {
            yield return new ImportAdminAreas(
                Code,
                level.Key,
                DemoLand.GeoJson(level.Select(area => (area.Plot, Properties(area)))),
                ImportMode.Replace
            );
            yield return new SetStaticIndicator(
                Code,
                level.Key,
                "populationTotal",
                [.. level.Select(area => (TextValue.Parse<PlaceCode>(area.Code), (double?)area.Population))]
            );
        }

        var stations = Stations.Select(station => Invariant($"{station.Name},{station.Name},{station.Position[1]},{station.Position[0]}"));
        yield return new ImportPoints(
            Code,
            PointCategory.Stations,
            DemoLand.Text(string.Join('\n', stations.Prepend("stationCode,stationName,lat,lon")))
        );
        yield return new SetUpRegion(RegionCode, "Port Tamsa (fictional)", Code, TimeZone, Issuer);
        yield return new ImportRegionAreas(
            RegionCode,
            DemoLand.GeoJson(Blocks.Select((plot, index) => (plot, BlockProperties(index)))),
            new RegionAreaFields()
        );
    }

    private static IEnumerable<DemoArea> Divide()
    {
        string[] provinces = ["Westmarch", "Middlevale", "Tamsa Plain", "Eastreach"];
        string[] districts = ["Shore", "Meadows", "Hills", "Cape"];
        foreach (var (p, province) in new Plot(0, 0, 1, 1).Split(4, 1).Index())
        {
            var provinceCode = Invariant($"VD{p + 1:00}");
            yield return new DemoArea(1, provinceCode, provinces[p], null, province);
            foreach (var (d, district) in province.Split(1, 4).Index())
            {
                var (code, name) = (Invariant($"{provinceCode}{d + 1:00}"), $"{provinces[p]} {districts[d]}");
                yield return new DemoArea(2, code, name, provinceCode, district);
                foreach (var (n, parish) in district.Split(2, 2).Index())
                {
                    yield return new DemoArea(3, Invariant($"{code}{n + 1:00}"), Invariant($"{name} {n + 1}"), code, parish);
                }
            }
        }
    }

    private static CountryProfile Profile() =>
        new("Verdalia (fictional)")
        {
            TimeZone = TimeZone,
            Issuer = Issuer,
            LevelLabels = new Dictionary<int, LevelLabel>
            {
                [1] = new("Province", "Provinces"),
                [2] = new("District", "Districts"),
                [3] = new("Parish", "Parishes"),
            },
            BoundingBox = JsonElement.Parse(
                """{"type":"Polygon","coordinates":[[[-30.1,9.9],[-28.3,9.9],[-28.3,11.1],[-30.1,11.1],[-30.1,9.9]]]}"""
            ),
        };

    private static HazardSettings Floods() =>
        new(Hazard.Floods, [2, 3], 2, Hazard.Floods.LeadTimes)
        {
            PublishAlerts = true,
            AlertClasses = new Dictionary<string, AlertClass>
            {
                ["no"] = new("No action", "grey", 0),
                ["min"] = new("Low warning", "yellow", 0.3),
                ["med"] = new("Medium warning", "orange", 0.7),
                ["max"] = new("Trigger", "red", 1),
            },
        };

    private static Dictionary<string, string?> Properties(DemoArea area) =>
        new()
        {
            [Invariant($"ADM{area.Level}_PCODE")] = area.Code,
            [Invariant($"ADM{area.Level}_EN")] = area.Name,
            [Invariant($"ADM{area.Level - 1}_PCODE")] = area.Parent,
        };

    private static Dictionary<string, string?> BlockProperties(int index) =>
        new()
        {
            ["area_id"] = Invariant($"{index + 1}"),
            ["geom_id"] = Invariant($"990000{index + 1:00}"),
            ["area_name"] = Invariant($"Block {index + 1}"),
            ["parent_name"] = index % 8 < 4 ? "Ferry Ward" : "Market Ward",
            ["city_name"] = "Port Tamsa",
        };
}
