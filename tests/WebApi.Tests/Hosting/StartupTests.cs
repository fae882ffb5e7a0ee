using System.Text.RegularExpressions;

namespace FloodPlatform.WebApi.Tests.Hosting;

public class StartupTests
{
    [TestCase("--Database:Provider=Oracle", "Database:Provider must be one of")]
    [TestCase("--Database:Provder=Sqlite", "Database:Provder is not a setting")]
    [TestCase("--ConnectionStrings:Default=Host=db", "ConnectionStrings:Default is not a connection string")]
    [TestCase("--Sources:dwd:Kind=dwd", "Sources:dwd: kind must be one of")]
    [TestCase("--Admin:Email=nobody", "Admin:Email must be")]
    [TestCase("--Admin:Password=short", "Admin:Password must have")]
    [TestCase("--TopoJson:Quantization=many", "TopoJson:Quantization")]
    [TestCase("--Serilog:MinimumLevel=Loud", "Serilog")]
    public async Task A_wrong_setting_stops_the_start_with_one_line(string setting, string cause)
    {
        await using var database = TestDatabase.Create();

        var (code, output) = await RunningProgram.RunAsync([.. TestServer.Settings(database), setting]);

        Assert.That(code, Is.EqualTo(1));
        Assert.That(output, Does.Contain(cause).And.Not.Contain("\n"));
    }

    [Test]
    public async Task A_port_in_use_is_reported_without_a_stack_trace()
    {
        await using var database = TestDatabase.Create();
        await using var first = await TestServer.StartAsync(database);

        var (code, output) = await RunningProgram.RunAsync([
            .. TestServer.Settings(database).Skip(1),
            "--urls",
            first.Admin.Root.AbsoluteUri,
        ]);

        Assert.That(code, Is.EqualTo(1));
        Assert.That(output, Does.Contain("Cannot listen on").And.Not.Contain("   at "));
    }

    [Test]
    public async Task The_first_start_prints_a_generated_password_once_and_tokens_outlive_a_restart()
    {
        await using var database = TestDatabase.Create();
        var settings = TestServer.Settings(database)[..3];
        Api admin;
        using (var first = new RunningProgram(settings))
        {
            admin = await (await first.ListeningAsync()).LogIn(
                "admin@example.org",
                Regex.Match(first.Output, @"with password (\S+)").Groups[1].Value
            );
            Assert.That(first.Output, Does.Contain(database.Folder));
        }

        using var second = new RunningProgram(settings);
        var restarted = await second.ListeningAsync() with { Token = admin.Token };

        (await restarted.Send("GET", "/api/authentication")).Expect(200);
        Assert.That(second.Output, Does.Not.Contain("password"));
    }

    [Test]
    public async Task The_log_holds_no_token_or_password_and_no_forged_line()
    {
        await using var database = TestDatabase.Create();
        using var program = new RunningProgram([.. TestServer.Settings(database), "--Serilog:MinimumLevel:Default=Verbose"]);
        var admin = await program.AdminAsync();

        await admin.Send("GET", $"/api/country?access_token={admin.Token}&password={TestServer.AdminPassword}");
        await admin.Send("GET", "/nowhere%0Aforged-line");
        await program.PrintedAsync("forged-line");

        Assert.That(program.Output, Does.Contain("/api/user/login").And.Contain("/api/country"));
        Assert.That(
            program.Output,
            Does.Not.Contain(admin.Token!).And.Not.Contain(TestServer.AdminPassword).And.Not.Contain("\nforged-line")
        );
    }

    [Test]
    public async Task The_demo_has_floods_and_a_forecast_and_leaves_the_configured_database_alone()
    {
        await using var real = TestDatabase.Create();
        await using var scratch = TestDatabase.Create();
        using var demo = new RunningProgram(
            ["--demo", "--urls", "http://127.0.0.1:0"],
            ("ConnectionStrings__Default", real.ConnectionString),
            ("TMPDIR", scratch.Folder)
        );
        await demo.PrintedAsync("Password");
        var api = await (await demo.ListeningAsync()).LogIn(
            "demo@example.org",
            Regex.Match(demo.Output, @"Password +(\S+)").Groups[1].Value
        );

        Assert.That((await api.Get("/floods/states"))["result"].Column("state").Distinct(), Is.EquivalentTo(["1", "2", "3", "4"]));
        (await api.Get("/api/event/VDL/floods")).ShouldMatch(
            "[{'eventName': 'Tamsa at Old Ferry', 'thresholdReached': true}, {'thresholdReached': false}]"
        );
        Assert.That(
            (await api.Anonymous.Get("/v1/alerts?origin=official"))["items"].Column("status"),
            Is.EqualTo(["Exercise", "Exercise", "Exercise"])
        );
        Assert.That(Directory.GetFiles(real.Folder), Is.Empty);
    }
}
