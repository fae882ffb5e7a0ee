using FloodPlatform.WebApi.Demo;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace FloodPlatform.WebApi.Tests.Situation;

/// <summary>The demo, in real Chromium.</summary>
public class MapPageTests
{
    private const string Markup = "<img src=x onerror=alert(1)><b>Quay</b>";

    private readonly TestClock _clock = new() { Time = DateTimeOffset.UtcNow };
    private readonly List<string> _faults = [];
    private TestDatabase? _database;
    private TestServer? _server;
    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IPage _page = null!;

    private Api Admin => _server!.Admin;

    [OneTimeSetUp]
    public async Task Start()
    {
        var chromium = Needs.Program("chromium");
        Needs.That(
            File.Exists(Path.Combine(AppContext.BaseDirectory, "wwwroot", "map", "vendor", "leaflet.js")),
            "npm, to build the map page"
        );
        _server = await TestServer.StartAsync(_database = TestDatabase.Create(), _clock);
        await DemoSite.FillAsync(_server.Services, default);
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium });
        SetDefaultExpectTimeout(60_000);
    }

    [OneTimeTearDown]
    public async Task Stop()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _playwright?.Dispose();
        await (_server?.DisposeAsync() ?? ValueTask.CompletedTask);
        await (_database?.DisposeAsync() ?? ValueTask.CompletedTask);
    }

    [SetUp]
    public async Task Open()
    {
        _faults.Clear();
        _page = await _browser!.NewPageAsync();
        _page.PageError += (_, error) => _faults.Add(error);
        _page.Console += (_, message) =>
            _faults.AddRange(message.Text.Contains("Content Security Policy", StringComparison.Ordinal) ? [message.Text] : []);
        _page.Request += (_, request) =>
            _faults.AddRange(request.Url.StartsWith(Admin.Root.AbsoluteUri, StringComparison.Ordinal) ? [] : [request.Url]);
    }

    [TearDown]
    public async Task Close()
    {
        await _page.Context.CloseAsync();
        Assert.That(_faults, Is.Empty);
    }

    [Test]
    public async Task A_PUT_from_outside_recolours_an_area_without_a_reload()
    {
        await Load();
        var (severe, loads) = (await Drawn("observed", "state-4").CountAsync(), 0);
        _page.Load += (_, _) => loads++;

        await Admin.SetState(1, 4);

        await Expect(Drawn("observed", "state-4")).ToHaveCountAsync(severe + 1);
        await Expect(_page.Locator("#flood-1")).ToContainTextAsync("Over 150 cm");
        Assert.That(loads, Is.Zero);
    }

    [Test]
    public async Task An_operator_sets_and_clears_a_state_and_ticks_an_action_by_keyboard()
    {
        var email = (string)(await Admin.Post("/api/user", World.UserBody("operator", "VDL"))).Json["user"]!["email"]!;
        await Load();
        await _page.Locator("#account").PressAsync("Enter");
        await _page.GetByLabel("E-mail address").FillAsync(email);
        await _page.GetByLabel("Password").FillAsync(World.Password);
        await _page.Keyboard.PressAsync("Enter");
        await Expect(_page.Locator("#account")).ToHaveTextAsync("Log out");
        await Expect(Drawn("forecast", "trigger")).ToHaveCountAsync(2);

        await Find("Block 2,");
        await _page.Locator("#set-3").PressAsync("Enter");
        await Expect(_page.Locator("#set-3[aria-pressed=true]")).ToBeFocusedAsync();
        await _page.GetByLabel("Open the shelters").PressAsync("Space");
        await World.Until(
            async () =>
                (await Admin.Send("GET", "/api/event/triggered-areas/VDL/2/floods")).Text.Contains(
                    "\"checked\":true",
                    StringComparison.Ordinal
                ),
            "the action is ticked"
        );
        await _page.Locator("#set-0").PressAsync("Enter");
        await Expect(_page.Locator("#flood-2")).ToHaveCountAsync(0);

        (await Admin.Get("/v1/areas/2/history"))["items"].ShouldMatch($"[{{'state': null, 'user': '{email}'}}, {{'state': 3}}]");
    }

    [Test]
    public async Task An_area_named_with_markup_shows_as_text()
    {
        (
            await Admin.Upload(
                "/v1/regions/VD-PT/areas",
                World.Collection(World.Feature(new { area_id = 900, area_name = Markup }, World.Square(-29.5, 10.5, 0.01)))
            )
        ).Expect(200);
        await Admin.SetState(900, 2);
        await Load();

        await _page.Locator("#flood-900").ClickAsync();

        await Expect(_page.Locator("#situation h2")).ToHaveTextAsync(Markup);
        await Expect(_page.Locator("#flood-900")).ToContainTextAsync(Markup);
        await Expect(_page.Locator("body img, #set-1")).ToHaveCountAsync(0);
    }

    [Test]
    public async Task The_lead_time_narrows_the_map_and_a_click_shows_the_place_on_a_phone()
    {
        await _page.SetViewportSizeAsync(360, 740);
        await Load();

        await _page.Locator("#lead").SelectOptionAsync("24");
        await _page.Locator("#map").ClickAsync();

        await Expect(Drawn("forecast", "warning")).ToHaveCountAsync(2);
        await Expect(Drawn("forecast", "trigger")).ToHaveCountAsync(0);
        await Expect(_page.Locator("#situation")).ToContainTextAsync("Official warnings");
        Assert.That(await _page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.EqualTo(360));
    }

    [Test]
    public async Task A_banner_says_when_the_connection_is_lost_and_when_data_is_overdue()
    {
        await Load();
        await Expect(_page.Locator("#banner p")).ToHaveCountAsync(0);

        await _page.Context.SetOfflineAsync(true);
        await Expect(_page.Locator("#banner")).ToContainTextAsync("No connection");
        _clock.Time = _clock.Time.AddHours(13);
        await _page.Context.SetOfflineAsync(false);

        await Expect(_page.Locator("#banner")).ToContainTextAsync("Overdue, so warnings may be missing: VDL/typhoon");
        await Expect(_page.Locator("#banner")).Not.ToContainTextAsync("No connection");
        _clock.Time = _clock.Time.AddHours(-13);
    }

    [Test]
    public async Task Without_its_libraries_the_page_says_what_is_missing()
    {
        await _page.RouteAsync("**/vendor/*", route => route.AbortAsync());

        var response = await _page.GotoAsync(Admin.Root.AbsoluteUri);

        await Expect(_page.Locator("#banner")).ToContainTextAsync("Install npm");
        Assert.That(response!.Headers["content-security-policy"], Does.StartWith("default-src 'none'").And.Not.Contain("unsafe"));
    }

    private ILocator Drawn(string pane, string kind) => _page.Locator($".leaflet-{pane}-pane path.{kind}");

    private async Task Load()
    {
        await _page.GotoAsync(Admin.Root.AbsoluteUri);
        await Expect(Drawn("forecast", "trigger")).ToHaveCountAsync(2);
        await Expect(Drawn("observed", "state-4").First).ToBeAttachedAsync();
    }

    private async Task Find(string name)
    {
        await _page.GetByLabel("Find an area").FillAsync(name);
        await _page.Keyboard.PressAsync("Enter");
    }
}
