using System.Text.Json;
using static System.FormattableString;

namespace FloodPlatform.WebApi.Tests.Support;

public sealed record TestRegion(string Code, long[] Ids);

/// <summary>Makes small invented countries, regions and users through the public routes.</summary>
public static class World
{
    public const string Password = "a-test-password";

    private static readonly string[] Hazards = ["floods", "flash-floods", "typhoon", "drought", "heavy-rain", "malaria", "dengue"];
    private static int _made;

    public static object Square(double west, double south, double size = 1) =>
        new { type = "Polygon", coordinates = new[] { Ring(west, south, size) } };

    public static double[][] Ring(double west, double south, double size) =>
        [
            [west, south],
            [west + size, south],
            [west + size, south + size],
            [west, south + size],
            [west, south],
        ];

    public static object Feature(object properties, object geometry) =>
        new
        {
            type = "Feature",
            properties,
            geometry,
        };

    public static string Collection(params IEnumerable<object> features) =>
        JsonSerializer.Serialize(new { type = "FeatureCollection", features });

    public static object AdminArea(int level, string code, string? parent, object geometry, string? name = null) =>
        Feature(
            new Dictionary<string, string?>
            {
                [Invariant($"ADM{level}_PCODE")] = code,
                [Invariant($"ADM{level}_EN")] = name ?? $"Name of {code}",
                [Invariant($"ADM{level - 1}_PCODE")] = parent,
            },
            geometry
        );

    /// <summary>
    /// Province P; districts A, B and C side by side from 10,10 to 13,11; parishes A1, A2 and B1; stations
    /// S1 and S2. Every hazard is set up, with its events at level 2.
    /// </summary>
    public static async Task<string> NewCountry(this Api admin, object? extraSettings = null)
    {
        var number = Interlocked.Increment(ref _made);
        var code = string.Concat((char)('A' + (number / 676 % 26)), (char)('A' + (number / 26 % 26)), (char)('A' + (number % 26)));
        await admin.SetUpCountry(code, extraSettings);
        await admin.Post($"/api/admin-areas/geojson/{code}/1", Collection(AdminArea(1, "P", null, Square(10, 10, 3))));
        await admin.Post(
            $"/api/admin-areas/geojson/{code}/2",
            Collection(
                AdminArea(2, "A", "P", Square(10, 10)),
                AdminArea(2, "B", "P", Square(11, 10)),
                AdminArea(2, "C", "P", Square(12, 10))
            )
        );
        await admin.Post(
            $"/api/admin-areas/geojson/{code}/3",
            Collection(
                AdminArea(3, "A1", "A", Square(10, 10, 0.5)),
                AdminArea(3, "A2", "A", Square(10.5, 10, 0.5)),
                AdminArea(3, "B1", "B", Square(11, 10, 0.5))
            )
        );
        (
            await admin.Upload(
                $"/api/point-data/upload-csv/glofas_stations/{code}",
                "stationCode,stationName,lat,lon\nS1,Upper,10.5,10.5\nS2,Lower,10.5,12.5"
            )
        ).Expect(201);
        return code;
    }

    public static Task SetUpCountry(this Api admin, string code, object? extraSettings = null)
    {
        var classes = new
        {
            no = new { label = "None", value = 0 },
            min = new { label = "Low", value = 0.3 },
            med = new { label = "Medium", value = 0.7 },
            max = new { label = "Trigger", value = 1 },
        };
        var settings = Hazards.Select(hazard =>
            new
            {
                disasterType = hazard,
                adminLevels = new[] { 2, 3 },
                defaultAdminLevel = 2,
                eapAlertClasses = classes,
            }.With(extraSettings ?? new { })
        );
        return admin.Post(
            "/api/country",
            new
            {
                countries = new[]
                {
                    new
                    {
                        countryCodeISO3 = code,
                        countryName = $"Land {code}",
                        timeZone = "Africa/Nairobi",
                        countryDisasterSettings = settings,
                    },
                },
            }
        );
    }

    /// <summary>Blocks of a hundredth of a degree in a row, eastwards from 106,-6, in the ward "West End".</summary>
    public static async Task<TestRegion> NewRegion(this Api admin, int areas = 3, string country = "IDN", object? issuer = null)
    {
        var number = Interlocked.Increment(ref _made);
        var region = new TestRegion(Invariant($"R-{number}"), [.. Enumerable.Range(1, areas).Select(index => (number * 10_000L) + index)]);
        await admin.Put(
            $"/v1/regions/{region.Code}",
            new
            {
                name = $"Region {region.Code}",
                countryCodeISO3 = country,
                timeZone = "Asia/Makassar",
                issuer,
            }
        );
        var features = region.Ids.Select(
            (id, index) =>
                Feature(
                    new
                    {
                        area_id = id,
                        geom_id = Invariant($"9{id}"),
                        area_name = Invariant($"Block {id}"),
                        parent_name = "West End",
                        city_name = "Harbour",
                    },
                    Square(106 + (index / 100d), -6, 0.01)
                )
        );
        (await admin.Upload($"/v1/regions/{region.Code}/areas", Collection(features))).Expect(200);
        return region;
    }

    public static object UserBody(string role, params string[] countries) =>
        new
        {
            email = Invariant($"user{Interlocked.Increment(ref _made)}@example.org"),
            password = Password,
            firstName = "Duty",
            lastName = "Desk",
            userRole = role,
            countryCodesISO3 = countries,
        };

    public static Task<Api> NewUser(this Api admin, string role, params string[] countries) => admin.NewUser(UserBody(role, countries));

    public static async Task<Api> NewUser(this Api admin, object body) =>
        admin with
        {
            Token = (string?)(await admin.Post("/api/user", body)).Json["user"]!["token"],
        };

    public static async Task<long> AreaId(this Api api, string country, string placeCode) =>
        (long)(await api.Get($"/api/admin-areas/raw/{country}")).Items().Single(area => (string?)area["placeCode"] == placeCode)["areaId"]!;

    public static Task SetState(this Api api, long areaId, int state) => api.Put(Invariant($"/floods/{areaId}"), new { state });

    public static async Task ClearState(this Api api, long areaId) =>
        (await api.Send("DELETE", Invariant($"/floods/{areaId}"))).Expect(200);

    /// <summary>Waits for something that happens in the background. The limit only ends a test that would hang.</summary>
    public static async Task Until(Func<Task<bool>> condition, string what)
    {
        for (var attempt = 0; !await condition(); attempt++)
        {
            Assert.That(attempt, Is.LessThan(1200), $"Gave up waiting until {what}");
            await Task.Delay(50);
        }
    }
}
