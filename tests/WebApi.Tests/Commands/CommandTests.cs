using System.Text.RegularExpressions;

namespace FloodPlatform.WebApi.Tests.Commands;

/// <summary>The program as a process, on the database of a service that is running.</summary>
public class CommandTests
{
    private TestDatabase _database = null!;
    private TestServer _server = null!;

    private Api Admin => _server.Admin;

    [OneTimeSetUp]
    public async Task Start() => _server = await TestServer.StartAsync(_database = TestDatabase.Create());

    [OneTimeTearDown]
    public async Task Stop()
    {
        await _server.DisposeAsync();
        await _database.DisposeAsync();
    }

    [TestCase("--help", 0, "floodplatform [command]")]
    [TestCase("--version", 0, "0.")]
    [TestCase("--dmeo", 2, "--dmeo")]
    [TestCase("import points absent.csv --country xx --category gauges", 2, "--country must be an ISO 3166 code")]
    [TestCase("--demo user create a@example.org --role admin", 2, "cannot be combined")]
    [TestCase("user create a@example.org --role king", 1, "must be one of")]
    [TestCase("user reset-password nobody@example.org", 1, "There is no user nobody@example.org")]
    public async Task It_ends_with_a_code_that_says_how_it_went(string arguments, int code, string output)
    {
        var outcome = await RunAsync(arguments.Split(' '));

        Assert.That(outcome.Output, Does.Contain(output).And.Not.Contain("   at "));
        Assert.That(outcome.Code, Is.EqualTo(code));
    }

    [Test]
    public async Task A_user_is_created_and_a_reset_password_ends_their_tokens()
    {
        var created = await RunAsync("user", "create", "desk@example.org", "--role", "operator", "--countries", "XAN,VDL");
        var desk = await Admin.LogIn("desk@example.org", Regex.Match(created.Output, @"with password (\S+)").Groups[1].Value);

        var reset = await RunningProgram.RunWithInputAsync(
            "a new password\n",
            ["user", "reset-password", "desk@example.org", "--password-stdin", .. TestServer.Settings(_database)[1..]]
        );

        Assert.That(reset.Output, Does.EndWith("Changed desk@example.org"));
        (await Admin.TryLogIn("desk@example.org", "a new password"))
            .Expect(201)
            .Json["user"]
            .ShouldMatch("{'userRole': 'operator', 'countryCodesISO3': ['XAN', 'VDL']}");
        await World.Until(async () => (await desk.Send("GET", "/api/authentication")).Status == 401, "the old token ends");
    }

    [Test]
    public async Task A_country_is_set_up_from_files_with_progress_and_a_bad_file_changes_nothing()
    {
        var buildings = "wkt,fid\n" + string.Concat(Enumerable.Range(1, 1000).Select(fid => $"POINT(10 10),{fid}\n"));

        await ImportAsync("countries", """{"countries": [{"countryCodeISO3": "XAN"}]}""");
        var areas = await ImportAsync(
            "areas --country XAN --level 2 --code kode",
            World.Collection(World.Feature(new { kode = "01" }, World.Square(10, 10)))
        );
        await ImportAsync("indicators", "countryCodeISO3;adminLevel;placeCode;indicator;value\nXAN;2;01;populationTotal;1,5");
        await ImportAsync("points --country XAN --category gauges", "name,lat,lon\nWeir,10,10");
        var lines = await ImportAsync("lines --country XAN --category buildings", buildings);
        var refused = await ImportAsync("points --country XAN --category gauges", "name,lat,lon\nA,,10\nB,10,x", code: 1);

        Assert.That(areas, Does.Contain("1 areas created, 0 updated"));
        Assert.That(lines, Does.Contain("1000 read").And.Contain("1000 rows imported"));
        Assert.That(refused, Does.Contain("Row 1: lat is blank").And.Contain("Row 2: lon must be a number"));
        (await Admin.Get("/api/admin-area-data/XAN/2/populationTotal")).ShouldMatch("[{'placeCode': '01', 'value': 1.5}]");
        (await Admin.Get("/api/point-data/gauges/XAN")).Properties().ShouldMatch("[{'name': 'Weir'}]");
    }

    [Test]
    public async Task Another_service_s_areas_ids_and_states_come_along_from_its_own_answers()
    {
        await using var oldDatabase = TestDatabase.Create();
        await using var old = await TestServer.StartAsync(oldDatabase, new TestClock { Time = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero) });
        var region = await old.Admin.NewRegion();
        await old.Admin.SetState(region.Ids[1], 3);
        var (map, states) = ($"/floods?admin={region.Code}&geoformat=geojson", (await old.Admin.Send("GET", "/floods/states")).Text);

        await ImportAsync(
            $"region --region {region.Code}",
            """{"name": "Harbour", "countryCodeISO3": "IDN", "timeZone": "Asia/Makassar"}"""
        );
        Assert.That(await ImportAsync("states", states, code: 1), Does.Contain("import the areas first"));
        await ImportAsync($"region-areas --region {region.Code}", (await old.Admin.Send("GET", map)).Text);
        Assert.That(await ImportAsync("states", states), Does.Contain("1 states imported"));

        var wanted = (await old.Admin.Send("GET", map)).Text;
        await World.Until(async () => (await Admin.Send("GET", map)).Text == wanted, "both services give the same map");
        await Admin.ClearState(region.Ids[1]);
        (await Admin.Post("/v1/areas/states", states, 200)).Json.ShouldMatch("{'imported': 0, 'skipped': 1}");
    }

    private Task<Outcome> RunAsync(params string[] arguments) =>
        RunningProgram.RunAsync([.. arguments, .. TestServer.Settings(_database)[1..]]);

    private async Task<string> ImportAsync(string arguments, string content, int code = 0)
    {
        var path = Path.Combine(_database.Folder, Guid.NewGuid().ToString());
        await File.WriteAllTextAsync(path, content);
        var outcome = await RunAsync(["import", .. arguments.Split(' '), path]);
        Assert.That(outcome.Code, Is.EqualTo(code), outcome.Output);
        return outcome.Output;
    }
}
