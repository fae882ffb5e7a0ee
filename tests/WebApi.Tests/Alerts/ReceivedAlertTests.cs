using System.Text;
using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Alerts;

public class ReceivedAlertTests(DatabaseKind kind) : ServerFixture(kind)
{
    private Cap _alert = null!;

    [SetUp]
    public void NewSender() => (_alert, Clock.Time) = (new Cap("one") { Sender = $"{Guid.NewGuid():N}.example" }, Cap.Base);

    [Test]
    public async Task An_alert_is_found_by_place_and_level_and_comes_back_byte_for_byte()
    {
        var bytes = Encoding.Latin1.GetBytes(
            $"""<?xml version="1.0" encoding="ISO-8859-1"?>{_alert with { Infos = [Cap.Info("Überflutung")] }}"""
        );

        await Admin.Post(
            "/v1/alerts",
            new ByteArrayContent(bytes) { Headers = { { "Content-Type", "application/x-www-form-urlencoded" } } }
        );
        await Admin.Post("/v1/alerts", new ByteArrayContent(bytes));

        var found = await Listed("lat=10.5&lon=11&origin=official&minSeverity=Severe&event=überflutung");
        found.ShouldMatch(
            """
            [{'origin': 'official', 'identifier': 'one', 'sent': '2031-03-09T05:00:00.000Z', 'event': 'Überflutung', 'severity': 'Severe', 'urgency': 'Immediate', 'certainty': 'Likely',
              'effective': '2031-03-09T05:00:00.000Z', 'onset': null, 'expires': '2031-03-09T12:00:00.000Z', 'areaDescription': 'Valley'}]
            """
        );
        Assert.That((await Anybody.Send("GET", $"/v1/alerts/{found[0]!["id"]}.xml")).Bytes, Is.EqualTo(bytes));
        foreach (
            var query in new[]
            {
                "lat=10.5&lon=11.01",
                "bbox=0,0,9,9",
                "minSeverity=extreme",
                "origin=observed",
                "event=Über",
                "at=2031-03-09T04:59:00Z",
                "at=2031-03-09T12:00:00Z",
            }
        )
        {
            Assert.That(await Listed(query), Is.Empty, query);
        }

        (await Anybody.Get("/v1/alerts?format=geojson&event=Überflutung"))["features"]
            .ShouldMatch("[{'geometry': {'type': 'Polygon', 'coordinates': [[[10,10],[11,10],[11,11],[10,11],[10,10]]]}}]");
    }

    [TestCase("012")]
    [TestCase("021")]
    [TestCase("102")]
    [TestCase("120")]
    [TestCase("201")]
    [TestCase("210")]
    public async Task A_chain_ends_the_same_in_whatever_order_it_arrives_and_keeps_its_past(string order)
    {
        var update = _alert.Then("Update", "two");
        Cap[] chain = [_alert, update, update.Then("Cancel", "three")];

        foreach (var step in order)
        {
            await Post(chain[step - '0']);
        }

        Assert.That(await Listed(), Is.Empty);
        Assert.That((await Listed("at=2031-03-09T05:10:00Z")).Column("identifier"), Is.EqualTo(["one"]));
        Assert.That((await Listed("at=2031-03-09T05:20:00Z")).Column("identifier"), Is.EqualTo(["two"]));
    }

    [Test]
    public async Task Only_the_real_sender_s_real_message_ends_a_warning_and_an_all_clear_does()
    {
        await Post(_alert);
        await Post(_alert.Then("Cancel", "drill") with { Status = "Test" });
        await Post(_alert.Then("Cancel", "foreign") with { Sender = "somebody.else.example" });
        await Post(_alert.Then("Ack", "receipt"));
        Assert.That((await Listed()).Column("identifier"), Is.EqualTo(["one"]));

        await Post(_alert.Then("Update", "over") with { Infos = [Cap.Info(extra: "<responseType>AllClear</responseType>")] });

        Assert.That(await Listed(), Is.Empty);
    }

    [TestCase("Test", "Public")]
    [TestCase("Exercise", "Public")]
    [TestCase("", "Public")]
    [TestCase("Actual", "Restricted")]
    [TestCase("Actual", "Private")]
    public async Task What_is_not_actual_and_public_reaches_no_public_route(string status, string scope)
    {
        await Post(_alert with { Identifier = "before" });
        var reply = await Post(_alert with { Status = status, Scope = scope });

        var listed = await Listed();
        Assert.That(listed.Column("identifier"), Is.EqualTo(["before"]));
        Assert.That(reply.Text, Does.Contain("not listed"));
        (await Anybody.Send("GET", $"/v1/alerts/{(long)listed[0]!["id"]! + 1}.xml")).Expect(404);
    }

    [Test]
    public async Task Translations_are_one_warning_and_other_areas_are_not()
    {
        const string East = "<circle>20,20 5</circle>";
        await Post(
            _alert with
            {
                Infos =
                [
                    Cap.Info("Crue", language: "fr-CA"),
                    Cap.Info("Vent", "Minor", East, "fr-CA"),
                    Cap.Info("Flood"),
                    Cap.Info("Wind", "Minor", East),
                ],
            }
        );
        await Post(_alert with { Infos = [Cap.Info("Banjir", language: "id")] });

        Assert.That((await Listed()).Column("event"), Is.EqualTo(["Flood", "Wind"]));
        Assert.That((await Listed("lang=fr")).Column("event"), Is.EqualTo(["Crue", "Vent"]));
        Assert.That((await Listed("lang=ID")).Column("event"), Is.EqualTo(["Banjir", "Wind"]));
        (await Listed("lat=20.04&lon=20")).ShouldMatch("[{'event': 'Wind', 'severity': 'Minor'}]");
    }

    [Test]
    public async Task A_geocode_takes_its_shape_from_our_boundaries_whenever_they_come()
    {
        var region = await Admin.NewRegion(1);
        var code = $"G{region.Code}";
        await Post(
            _alert with
            {
                Infos = [Cap.Info(area: $"<polygon/><geocode><valueName>EMMA_ID</valueName><value>{code}</value></geocode>")],
            }
        );
        Assert.That(((await Listed()).Count, (await Listed("lat=40.5&lon=40.5")).Count), Is.EqualTo((1, 0)));

        await Admin.Upload(
            $"/v1/regions/{region.Code}/areas",
            World.Collection(World.Feature(new { geom_id = code }, World.Square(40, 40)))
        );

        (await Listed("lat=40.5&lon=40.5")).ShouldMatch($"[{{'geocodes': [{{'name': 'EMMA_ID', 'value': '{code}'}}]}}]");
    }

    [Test]
    public async Task A_warning_ends_at_its_expiry_or_without_one_after_a_day()
    {
        await Post(_alert);
        await Post(_alert with { Identifier = "open-ended", Infos = [Cap.Info(expires: null)] });

        Clock.Time = Cap.Base.AddHours(6);
        Assert.That((await Listed()).Column("identifier"), Is.EqualTo(["open-ended"]));
        Clock.Time = Cap.Base.AddHours(23);
        Assert.That(await Listed(), Is.Empty);
    }

    [Test]
    public async Task A_list_keeps_its_good_alerts_and_what_is_no_alert_is_refused()
    {
        var reply = await Post(
            $"<list><entry>{_alert}</entry>{_alert with { Identifier = "" }}{_alert with { Identifier = "two" }}</list>"
        );

        Assert.That(reply.Text, Does.Contain("no readable identifier"));
        Assert.That((await Listed("limit=1000")).Column("identifier"), Is.EqualTo(["two", "one"]));
        (await Admin.Send("POST", "/v1/alerts", "<rss/>")).ExpectRefusal(400, "no CAP alert");
        (await Admin.Send("POST", "/v1/alerts", $"<!DOCTYPE alert [<!ENTITY e 'x'>]>{_alert}")).ExpectRefusal(400, "DOCTYPE");
        (await (await Admin.NewUser("operator")).Send("POST", "/v1/alerts", _alert.ToString())).Expect(403);
    }

    private Task<Reply> Post(object document) => Admin.Post("/v1/alerts", document.ToString()!);

    private async Task<JsonArray> Listed(string query = "") =>
        [
            .. (await Anybody.Get($"/v1/alerts?{query}"))["items"]
                .Items()
                .Where(item => (string?)item["sender"] == _alert.Sender)
                .Select(item => item.DeepClone()),
        ];
}
