using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace FloodPlatform.WebApi.Tests.Notifications;

public sealed class WhatsappTests(DatabaseKind kind) : OutboxFixture(kind), IAsyncDisposable
{
    private const string Create = "/2010-04-01/Accounts/ACtest/Messages.json";
    private const string AuthToken = "an-invented-token";
    private const string PublicUrl = "https://floods.example.org/behind/proxy";

    private readonly Listener _twilio = new();
    private int _numbers;

    protected override string[] Settings =>
        [
            "--WhatsApp:AccountSid=ACtest",
            $"--WhatsApp:AuthToken={AuthToken}",
            "--WhatsApp:From=+15550100",
            "--WhatsApp:MessagingServiceSid=MGtest",
            $"--WhatsApp:ApiUrl={_twilio.Url}",
            $"--Site:PublicUrl={PublicUrl}",
        ];

    public ValueTask DisposeAsync() => _twilio.DisposeAsync();

    [SetUp]
    public void Accept() => _twilio.Serve(Create, http => http.Response.WriteAsync($$"""{"sid": "SM{{Guid.NewGuid():N}}"}"""));

    [Test]
    public async Task A_notice_invites_a_reply_which_gets_the_details_once_and_in_order()
    {
        var (country, number) = await Subscriber(
            new Dictionary<string, object> { ["follow-up"] = "[triggerState] [eventName]: [nrTriggeredAreas]\n[areaList]" }
        );
        await (await Triggered(country, "[areaList]")).Finish();
        await Settled(number);

        for (var repeat = 0; repeat < 2; repeat++)
        {
            (
                await Callback(
                    "/api/notification/whatsapp/incoming",
                    ("From", $"whatsapp:{number}"),
                    ("Body", "yes"),
                    ("MessageSid", $"SMin{number[1..]}")
                )
            ).Expect(201);
        }

        await Settled(number);
        var sent = SentTo(number);
        Assert.That((sent[0]["From"], sent[0]["MessagingServiceSid"]), Is.EqualTo(("whatsapp:+15550100", "MGtest")));
        Assert.That(
            sent.Select(form => form["Body"]).ToList(),
            Has.Count.EqualTo(3)
                .And.ItemAt(0)
                .Contain("Reply to this message")
                .And.ItemAt(1)
                .EqualTo("trigger [areaList]: 2\n- Name of A (Name of P): 38K\n- Name of B (Name of P): < 20")
                .And.ItemAt(2)
                .Contain("https://chat.example/group")
        );
    }

    [Test]
    public async Task An_approved_template_goes_by_its_id_and_status_reports_only_move_forward()
    {
        var (country, number) = await Subscriber(
            new Dictionary<string, object> { ["initial-single-event"] = new { text = "[alertState] [eventName]", contentSid = "HX1" } }
        );
        await (await Triggered(country)).Finish();
        await Settled(number);
        var (form, sid) = (SentTo(number).Single(), (string)(await Messages(number))[0]!["providerId"]!);

        foreach (var status in new[] { "undelivered", "sent" })
        {
            (
                await Callback(
                    form["StatusCallback"][PublicUrl.Length..],
                    ("MessageSid", sid),
                    ("MessageStatus", status),
                    ("ErrorCode", "63016")
                )
            ).Expect(201);
        }

        Assert.That(
            (form["ContentSid"], form["ContentVariables"], form.ContainsKey("Body")),
            Is.EqualTo(("HX1", """{"1":"trigger","2":"S1"}""", false))
        );
        (await Messages(number)).ShouldMatch("[{'status': 'failed', 'providerStatus': 'undelivered', 'lastError': '63016'}]");
    }

    [Test]
    public async Task A_long_text_is_split_and_a_stopped_pipeline_does_not_read_as_calm()
    {
        var lines = string.Join('\n', Enumerable.Repeat("🌊 No event.", 200));
        var (_, number) = await Subscriber(new Dictionary<string, object> { ["no-trigger"] = lines });

        (await Callback("/api/notification/whatsapp/incoming", ("From", $"whatsapp:{number}"))).Expect(201);
        await Settled(number);

        var bodies = SentTo(number).ConvertAll(form => form["Body"]);
        Assert.That(bodies, Has.Count.EqualTo(3).And.All.Length.AtMost(1600));
        Assert.That((string.Join('\n', bodies[..2]), bodies[2]), Is.EqualTo((lines, "Note: the Flood forecast is not up to date.")));
    }

    [Test]
    public async Task A_callback_needs_a_true_signature_and_a_known_number()
    {
        (string, string)[] form = [("From", "whatsapp:+15550199")];

        (await Anybody.Send("POST", "/api/notification/whatsapp/incoming", Api.Form(form))).ExpectRefusal(401, "X-Twilio-Signature");
        (
            await Anybody.Send(
                "POST",
                "/api/notification/whatsapp/status",
                Api.Form(form),
                ("X-Twilio-Signature", Sign("/api/notification/whatsapp/incoming", form))
            )
        ).Expect(401);
        (await Callback("/api/notification/whatsapp/incoming", form)).ExpectRefusal(404, "No user has this number");
    }

#pragma warning disable CA5350 // Twilio signs with HMAC-SHA1.
    private static string Sign(string path, (string Name, string Value)[] form) =>
        Convert.ToBase64String(
            HMACSHA1.HashData(
                Encoding.UTF8.GetBytes(AuthToken),
                Encoding.UTF8.GetBytes(
                    PublicUrl
                        + path
                        + string.Concat(form.OrderBy(field => field.Name, StringComparer.Ordinal).Select(field => field.Name + field.Value))
                )
            )
        );
#pragma warning restore CA5350

    private Task<Reply> Callback(string path, params (string Name, string Value)[] form) =>
        Anybody.Send("POST", path, Api.Form(form), ("X-Twilio-Signature", Sign(path, form)));

    private List<Dictionary<string, string>> SentTo(string number) =>
        [
            .. _twilio
                .Requests(Create)
                .Select(request => QueryHelpers.ParseQuery(request.Body).ToDictionary(field => field.Key, field => field.Value.ToString()))
                .Where(form => form["To"] == $"whatsapp:{number}"),
        ];

    private async Task<(string Country, string Number)> Subscriber(Dictionary<string, object> templates)
    {
        var (country, number) = (await Admin.NewCountry(), FormattableString.Invariant($"+1555011{++_numbers}"));
        await Follower(country, new { whatsappNumber = number });
        await Admin.Post(
            "/api/country/notification-info",
            new[]
            {
                new
                {
                    countryCodeISO3 = country,
                    useWhatsapp = new { floods = true },
                    whatsappMessage = new { floods = templates },
                    linkSocialMediaUrl = "https://chat.example/group",
                },
            }
        );
        return (country, number);
    }
}
