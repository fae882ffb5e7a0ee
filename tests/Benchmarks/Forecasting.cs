using System.Text.Json;

namespace FloodPlatform.Benchmarks;

/// <summary>A generated country of 100 districts and any number of villages, and its river-flood pipeline.</summary>
internal sealed class Forecasting(Service service, int villages = Forecasting.UsualVillages)
{
    public const int UsualVillages = 1500;
    public const string Country = "XGN";
    public const string Map = $"/api/admin-areas/{Country}/floods/3";
    public const string Summary = $"/api/event/{Country}/floods";
    public const string Aggregates = $"/api/admin-areas/aggregates/{Country}/floods/3";
    public const double Degrees = 12;

    private const int Districts = 100;

    private static readonly string[] Indicators =
    [
        "population_affected",
        "population_affected_percentage",
        "exposed_pop_u18",
        "alert_threshold",
    ];

    private DateTimeOffset _date = DateTimeOffset.UtcNow.AddDays(-500);

    /// <summary>Gives the milliseconds that the import of the villages took.</summary>
    public async Task<double> SetUpAsync()
    {
        var settings = new
        {
            disasterType = "floods",
            adminLevels = new[] { 2, 3 },
            defaultAdminLevel = 2,
            publishAlerts = true,
        };
        await service.PostAsync(
            "/api/country",
            new { countries = new[] { new { countryCodeISO3 = Country, countryDisasterSettings = new[] { settings } } } }
        );
        await service.UploadAsync(
            $"/v1/countries/{Country}/areas/2",
            new Grid(Districts, Degrees).ToGeoJson(index => new { adm2_pcode = Code(2, index), adm2_en = Code(2, index) })
        );
        var file = new Grid(villages, Degrees).ToGeoJson(index => new
        {
            adm3_pcode = Code(3, index),
            adm3_en = Code(3, index),
            adm2_pcode = Code(2, index * Districts / villages),
        });
        return await Figures.TimeAsync(() => service.UploadAsync($"/v1/countries/{Country}/areas/3", file));
    }

    /// <summary>The calls of the next day's run, each of which lists every area. An event lasts five days and covers a tenth of the country.</summary>
    public List<(string Path, byte[] Body)> NextRun(int events = 1)
    {
        _date = _date.AddDays(1);
        var flood = (int)(_date.ToUnixTimeSeconds() / 86_400 / 5);
        var exposure =
            from number in Enumerable.Range(flood, events)
            from level in Enumerable.Range(2, 2)
            from indicator in Indicators
            select ("/api/admin-area-dynamic-data/exposure", Exposure(number, level, indicator));
        return
        [
            .. exposure,
            (
                "/api/notification/send",
                JsonSerializer.SerializeToUtf8Bytes(
                    new
                    {
                        countryCodeISO3 = Country,
                        disasterType = "floods",
                        date = _date,
                    }
                )
            ),
        ];
    }

    /// <summary>Gives the milliseconds that it took.</summary>
    public Task<double> SendAsync(List<(string Path, byte[] Body)> calls, bool logInEachTime = false) =>
        Figures.TimeAsync(async () =>
        {
            foreach (var (path, body) in calls)
            {
                if (logInEachTime)
                {
                    await service.LogInAsync();
                }

                await service.PostAsync(path, new ByteArrayContent(body) { Headers = { ContentType = new("application/json") } });
            }
        });

    private static string Code(int level, int index) => Invariant($"XG{level}{index:000000}");

    private byte[] Exposure(int number, int level, string indicator)
    {
        var (count, amount) = (level == 2 ? Districts : villages, indicator == "alert_threshold" ? 1 : 1200);
        return JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                countryCodeISO3 = Country,
                disasterType = "floods",
                date = _date,
                eventName = Invariant($"River {number}"),
                leadTime = "3-day",
                adminLevel = level,
                dynamicIndicator = indicator,
                exposurePlaceCodes = Enumerable
                    .Range(0, count)
                    .Select(index => new { placeCode = Code(level, index), amount = index * 10 / count == number % 10 ? amount : 0 }),
            }
        );
    }
}
