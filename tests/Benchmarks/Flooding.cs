namespace FloodPlatform.Benchmarks;

/// <summary>A generated city and its control room.</summary>
internal static class Flooding
{
    public const int CityAreas = 2700;
    public const int Flooded = 300;
    public const string TopoJson = "/floods?admin=CITY";
    public const string States = "/floods/states?admin=CITY";
    public const string CapFeed = "/floods?admin=CITY&minimum_state=1&format=xml&geoformat=cap";

    public static async Task SetUpCityAsync(this Service service, int areas = CityAreas)
    {
        await service.PutAsync(
            "/v1/regions/CITY",
            new
            {
                name = "Generated city",
                countryCodeISO3 = Forecasting.Country,
                timeZone = "UTC",
            }
        );
        await service.UploadAsync(
            "/v1/regions/CITY/areas",
            new Grid(areas, Math.Sqrt(areas) / 200).ToGeoJson(index => new
            {
                area_id = index + 1,
                geom_id = Invariant($"99{index:00000000000000}"),
                area_name = Invariant($"RW {index % 10:00}"),
                parent_name = Invariant($"WARD {index / 10}"),
                city_name = "Generated",
            })
        );

        for (var index = 0; index < Flooded; index++)
        {
            await service.SetStateAsync(1 + (index * areas / Flooded), index);
        }
    }

    public static Task SetStateAsync(this Service service, int areaId, int round) =>
        service.PutAsync(Invariant($"/floods/{areaId}"), new { state = (round % 4) + 1 });
}
