using FloodPlatform.Infrastructure.Rasters;
using MimeKit;

namespace FloodPlatform.WebApi.Tests.Notifications;

public sealed class EmailTests(DatabaseKind kind) : OutboxFixture(kind), IAsyncDisposable
{
    private readonly MailServer _mail = new();

    protected override string[] Settings => [.. _mail.Settings, "--Site:PublicUrl=https://floods.example.org"];

    public ValueTask DisposeAsync() => _mail.DisposeAsync();

    [Test]
    public async Task A_run_mails_its_followers_once_with_text_html_and_the_map()
    {
        var country = await Admin.NewCountry();
        var (follower, stranger) = (await Follower(country), await Follower(country, new { disasterTypes = new[] { "drought" } }));
        var (pipeline, map) = (await Triggered(country, "<b>Río & co"), Png.FromRgba(new byte[16], 2));
        (
            await Admin.Upload(
                $"/api/event/event-map-image/{country}/floods/{Uri.EscapeDataString("<b>Río & co")}",
                "image",
                "map.png",
                map
            )
        ).Expect(201);

        await pipeline.DryRun();
        await pipeline.Finish();
        await pipeline.Finish();
        await Settled(follower);

        var mail = _mail.To(follower).Single();
        Assert.That(mail.Subject, Is.EqualTo($"Flood trigger: Land {country}"));
        Assert.That(
            mail.TextBody,
            Does.Contain("TRIGGER: <b>Río & co").And.Contain("- Name of A (Name of P): 38K").And.Contain("https://floods.example.org")
        );
        Assert.That(mail.HtmlBody, Does.Contain("&lt;b&gt;Río &amp; co").And.Contain("cid:map-0").And.Contain("&lt; 20"));
        Assert.That(mail.Headers.Select(header => header.Value), Has.None.Contain(follower));
        using var image = new MemoryStream();
        await mail.BodyParts.OfType<MimePart>().Single(part => part.ContentId == "map-0").Content!.DecodeToAsync(image);
        Assert.That(image.ToArray(), Is.EqualTo(map));
        Assert.That(await Messages(stranger), Is.Empty);
        (await Messages(follower)).ShouldMatch("[{'channel': 'email', 'topic': 'forecast', 'status': 'sent', 'attempts': 1}]");
        (await Admin.Get($"/api/notification/log?countryCodesISO3={country}"))["logs"]
            .ShouldMatch("[{'channel': 'email', 'recipientCount': 1}]");
    }

    [Test]
    public async Task The_first_day_below_the_trigger_is_told_once()
    {
        var country = await Admin.NewCountry();
        var (follower, pipeline) = (await Follower(country), await Triggered(country));
        await pipeline.Finish();

        for (var day = 0; day < 2; day++)
        {
            pipeline.Wait(days: 1);
            await pipeline.AllClear();
            await pipeline.Finish();
        }

        await Settled(follower);
        Assert.That(
            _mail.To(follower).Select(mail => mail.Subject),
            Is.EqualTo([$"Flood trigger: Land {country}", $"Flood forecast now below trigger: Land {country}"])
        );
        Assert.That(_mail.To(follower)[1].TextBody, Does.Contain("NOW BELOW THE TRIGGER: S1"));
    }

    [Test]
    public async Task An_outage_fails_no_call_and_the_mail_follows_under_its_first_id()
    {
        var country = await Admin.NewCountry();
        var (follower, pipeline) = (await Follower(country), await Triggered(country));
        await _mail.DisposeAsync();

        await pipeline.Finish();
        await FailedOnce(follower);
        var waiting = (await Messages(follower)).Single()!;
        _mail.Start();
        Clock.Time = Clock.Time.AddSeconds(10);
        await Settled(follower);

        waiting.ShouldMatch("{'status': 'pending', 'attempts': 1}");
        Assert.That(_mail.To(follower).Single().MessageId, Is.EqualTo($"{(Guid)waiting["messageId"]!:N}@example.org"));
    }

    [Test]
    public async Task What_keeps_failing_stays_visible_and_can_be_sent_again()
    {
        var country = await Admin.NewCountry();
        var (follower, gone, pipeline) = (
            await Follower(country),
            await Follower(country, new { email = $"gone-{country}@example.org" }),
            await Triggered(country)
        );
        await _mail.DisposeAsync();
        await pipeline.Finish();
        await Task.WhenAll(FailedOnce(follower), FailedOnce(gone));
        Clock.Time = Clock.Time.AddHours(25);
        await Task.WhenAll(Settled(follower), Settled(gone));
        _mail.Start();

        var failed = (await Admin.Get("/v1/messages?status=failed"))["items"].Column("id");
        foreach (var id in failed)
        {
            (await Admin.Send("POST", $"/v1/messages/{id}/resend")).Expect(200);
        }

        await Task.WhenAll(Settled(follower), Settled(gone));
        Assert.That((failed.Length, _mail.To(follower).Count), Is.EqualTo((2, 1)));
        (await Messages(gone)).ShouldMatch("[{'status': 'failed', 'attempts': 1}]");
        (await Admin.Send("POST", $"/v1/messages/{(await Messages(follower))[0]!["id"]}/resend")).ExpectRefusal(409, "failed");
    }

    [Test]
    public async Task Two_instances_drain_one_outbox_without_a_duplicate()
    {
        await using var second = await TestServer.StartAsync(Database, Clock, Settings);
        var country = await Admin.NewCountry();
        var followers = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => Follower(country)));
        var pipeline = await Triggered(country);

        await Task.WhenAll(pipeline.Finish(), new Pipeline(second.Admin, country) { Date = pipeline.Date }.Finish());
        await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => second.Admin.Post("/api/events/notify", pipeline.Body())));
        await Task.WhenAll(followers.Select(Settled));

        Assert.That(followers.Select(follower => _mail.To(follower).Count), Is.All.EqualTo(4));
        Assert.That(followers.SelectMany(_mail.To).Select(mail => mail.MessageId), Is.Unique);
    }

    [Test]
    public async Task Without_a_mail_server_the_log_says_so_and_an_agency_template_takes_over()
    {
        await using var database = TestDatabase.Create();
        await File.WriteAllTextAsync(Path.Combine(database.Folder, "active.html.liquid"), "<p>Siaga {{ events[0].name }}</p>");
        await using var server = await TestServer.StartAsync(database, Clock, $"--Email:TemplateFolder={database.Folder}");
        var pipeline = new Pipeline(server.Admin, await server.Admin.NewCountry());
        await server.Admin.NewUser("viewer", pipeline.Country);
        await pipeline.SendA("<S1>", "3-day", 1, ("A", 5));

        var finished = await pipeline.Finish();

        Assert.That(finished.Text, Does.Contain("Nobody was told by email: that channel is not configured"));
        Assert.That(await pipeline.Email(), Is.EqualTo("<p>Siaga &lt;S1&gt;</p>"));
        (await server.Admin.Get("/v1/messages"))["items"].ShouldMatch("[{'status': 'not-configured', 'sentAt': null}]");
        (await server.Admin.Get("/api/notification/log"))["logs"].ShouldMatch("[{'recipientCount': 0}]");
    }
}
