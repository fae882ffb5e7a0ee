namespace FloodPlatform.WebApi.Tests.Alerts;

public class IssuedAlertTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task A_flood_is_an_alert_then_updates_and_a_renewal_and_a_cancel()
    {
        var id = (
            await Admin.NewRegion(
                issuer: new
                {
                    sender = "desk.example",
                    senderName = "Desk",
                    web = "https://desk.example/",
                }
            )
        ).Ids[0];
        async Task<List<IssuedCap>> Chain() => (await IssuedCap.InFeedAsync(Anybody)).FindAll(cap => cap["sender"] == "desk.example");

        await Admin.SetState(id, 2);
        var first = (await Chain()).Single();
        await Admin.SetState(id, 2);
        await Admin.SetState(id, 4);
        Clock.Time = Clock.Time.AddHours(5);
        await World.Until(async () => (await Chain()).Count == 3, "the alert is renewed");
        Clock.Time = Clock.Time.AddHours(2);
        var standing = (await Anybody.Get("/v1/alerts?origin=observed&lat=-5.995&lon=106.005"))["items"];
        await Admin.ClearState(id);

        var chain = await Chain();
        Assert.That(
            chain.Select(cap => $"{cap["msgType"]} {cap["severity"]} {cap.References.Length}"),
            Is.EqualTo(["Alert Minor 0", "Update Severe 1", "Update Severe 2", "Cancel Severe 1"])
        );
        Assert.That(chain[0].Document.ToString(), Is.EqualTo(first.Document.ToString()));
        Assert.That(first["sent"], Does.EndWith("+08:00"));
        chain.ForEach(cap => cap.ShouldObeyTheRules(chain));
        standing.ShouldMatch($"[{{'identifier': '{chain[2]["identifier"]}', 'certainty': 'Observed'}}]");
        Assert.That((await Anybody.Get("/v1/alerts?origin=observed"))["items"].Items(), Is.Empty);
    }

    [Test]
    public async Task A_forecast_is_private_until_published_and_changes_only_when_it_says_something_new()
    {
        var pipeline = new Pipeline(Admin, await Admin.NewCountry()) { Date = Clock.Time };
        async Task<List<IssuedCap>> Chain(Api api) =>
            (await IssuedCap.InFeedAsync(api)).FindAll(cap => cap["headline"].Contains("Ford", StringComparison.Ordinal));
        async Task Run(string leadTime, double alert, params (string, double)[] areas)
        {
            await pipeline.SendA(alert > 0 ? "Ford" : null, leadTime, alert, areas);
            await pipeline.Finish();
        }

        await Run("4-day", 0.3, ("A", 5));
        await Run("4-day", 0.3, ("A", 6));
        var hidden = (await Admin.Get("/v1/alerts?origin=forecast&event=Flood"))["items"].Column("id").Single();
        Assert.That((await Chain(Anybody)).Concat(await Chain(await Admin.NewUser("viewer", "IDN"))), Is.Empty);
        Assert.That((await Anybody.Get("/v1/alerts?origin=forecast"))["items"].Items(), Is.Empty);
        (await Anybody.Send("GET", $"/v1/alerts/{hidden}.xml")).Expect(404);

        await Admin.SetUpCountry(pipeline.Country, new { publishAlerts = true });
        await Run("4-day", 1, ("A", 5));
        await Run("4-day", 1, ("A", 5), ("B", 5));
        await Run("1-day", 1, ("A", 5), ("B", 5));
        await Run("1-day", 0, ("A", 0), ("B", 0));

        var chain = await Chain(Anybody);
        Assert.That(
            chain.Select(cap => $"{cap["msgType"]} {cap["severity"]} {cap["certainty"]} {cap["urgency"]} {cap.All("geocode").Count()}"),
            Is.EqualTo([
                "Alert Minor Possible Future 1",
                "Update Severe Likely Future 1",
                "Update Severe Likely Future 2",
                "Update Severe Likely Expected 2",
                "Cancel Severe Likely Past 2",
            ])
        );
        Assert.That(chain[0].Time("onset"), Is.EqualTo(Clock.Time.CutTo(TimeSpan.FromDays(1)).AddDays(4)));
        chain.ForEach(cap => cap.ShouldObeyTheRules(chain));
    }

    [Test]
    public async Task A_typhoon_alert_covers_only_the_areas_that_it_exposes()
    {
        var pipeline = new Pipeline(Admin, await Admin.NewCountry(), "typhoon") { Date = Clock.Time };
        await pipeline.SendA("Ilex", "48-hour", 0, ("A", 0), ("B", 0.2), ("C", 0));
        await pipeline.Finish();

        var cap = (await IssuedCap.InFeedAsync(Admin)).Single(cap => cap["event"] == "Typhoon");

        Assert.That(cap["areaDesc"], Is.EqualTo("Name of B"));
        Assert.That(cap.Outline.Area, Is.InRange(1, 1.01));
    }
}
