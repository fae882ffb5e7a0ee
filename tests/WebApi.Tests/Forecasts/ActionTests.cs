namespace FloodPlatform.WebApi.Tests.Forecasts;

public class ActionTests(DatabaseKind kind) : ServerFixture(kind)
{
    private const string Secret = "a-secret-for-the-forms";

    [Test]
    public async Task Ticks_stops_and_manual_triggers_show_and_outlast_a_rerun()
    {
        var (drought, id) = await OpenWarning();
        var (local, desk) = (await Admin.NewUser("local-admin", drought.Country), await Admin.NewUser("operator", drought.Country));
        var check = drought.Body(
            new
            {
                placeCode = "A",
                eventName = "MAM_North",
                action = "w1",
                status = true,
            }
        );
        (await drought.Areas())[0].ShouldMatch("{'eapActions': []}");

        (
            await local.Post("/api/events/set-trigger", drought.Body(new { eventPlaceCodeIds = new[] { id, Guid.Empty.ToString() } }))
        ).Json.ShouldMatch("{'affected': 1}");
        await desk.Post("/api/event/toggle-stopped-trigger", new { eventPlaceCodeId = id });
        (await desk.Post("/api/eap-actions/check", check)).Json.ShouldMatch("{'status': true, 'placeCode': 'A'}");
        await desk.Post("/api/eap-actions/check", check.With(new { action = "d1" }));
        await desk.Post("/api/eap-actions/check", check.With(new { action = "d1", status = false }));
        await drought.SendB("MAM_North", "2-month", 1, 0, ("A", 9), ("B", 2));
        await drought.Finish();

        (await drought.Areas())[0]
            .ShouldMatch(
                $$"""
                {'eventPlaceCodeId': '{{id}}', 'triggerValue': 1, 'stopped': true, 'displayName': 'Duty Desk',
                 'eapActions': [{'action': 'w1', 'aof': 'wash', 'aofLabel': 'WASH', 'checked': true}, {'action': 'd1', 'aof': 'drr', 'checked': false}]}
                """
            );
        (await drought.EventsB()).ShouldMatch(
            "[{'alertLevel': 'trigger', 'forecastTrigger': false, 'userTrigger': true, 'userTriggerName': 'Duty Desk', 'firstTriggerLeadTime': '2-month', 'alertAreas': [{'placeCode': 'A'}]}]"
        );
        (await drought.Layer("trigger")).ShouldMatch("[{'value': 1}, {'value': 0}]");
        Assert.That(await drought.Email(), Does.Contain("Trigger set by Duty Desk"));
        (await local.Get("/api/notification/log?period=month")).ShouldMatch(
            "{'logs': [{'disasterType': 'drought', 'eventNames': ['MAM_North']}, {}], 'total': 2}"
        );
        (await desk.Send("POST", "/api/eap-actions/check", check.With(new { action = "zz" }))).Expect(404);
        (await desk.Send("POST", "/api/event/toggle-stopped-trigger", new { eventPlaceCodeId = Guid.Empty })).Expect(404);
        (
            await (await Admin.NewUser("operator", "ZZZ")).Send("POST", "/api/event/toggle-stopped-trigger", new { eventPlaceCodeId = id })
        ).Expect(403);
    }

    [Test]
    public async Task What_a_country_or_type_has_switched_off_is_refused()
    {
        var (drought, id) = await OpenWarning(new { enableEarlyActions = false, enableStopTrigger = false });

        (await Admin.Send("POST", "/api/event/toggle-stopped-trigger", new { eventPlaceCodeId = id })).ExpectRefusal(
            403,
            "enableStopTrigger"
        );
        (
            await Admin.Send(
                "POST",
                "/api/eap-actions/check",
                drought.Body(
                    new
                    {
                        placeCode = "A",
                        action = "w1",
                        status = true,
                    }
                )
            )
        ).ExpectRefusal(403, "enableEarlyActions");
        var trigger = drought.Body(new { disasterType = "dengue", eventPlaceCodeIds = new[] { id } });
        (await Admin.Send("POST", "/api/events/set-trigger", trigger)).ExpectRefusal(403, "enableSetWarningToTrigger");
        await Admin.Post(
            "/api/disaster-type",
            new { disasterTypes = new[] { new { disasterType = "dengue", enableSetWarningToTrigger = true } } }
        );
        (await Admin.Post("/api/events/set-trigger", trigger)).Json.ShouldMatch("{'affected': 0}");
    }

    [Test]
    public async Task Notifying_again_happens_only_when_asked_for()
    {
        var (drought, _) = await OpenWarning();

        await drought.Finish();
        await drought.Finish();
        Assert.That((await Admin.Post("/api/events/notify?noNotifications=true", drought.Body())).Text, Does.Contain("Warning: MAM"));
        await Admin.Post("/api/events/notify", drought.Body());

        (await Admin.Get($"/api/notification/log?countryCodesISO3={drought.Country}")).ShouldMatch("{'total': 2}");
    }

    [Test]
    public async Task Forms_need_their_country_s_secret()
    {
        var (drought, id) = await OpenWarning();
        await Admin.Post("/api/events/set-trigger", drought.Body(new { eventPlaceCodeIds = new[] { id }, noNotifications = true }));
        var (ticks, reports) = (
            $"/api/eap-actions/check-external/{drought.Country}/drought",
            $"/api/point-data/community-notification/{drought.Country}"
        );
        var tick = new { placeCode = "A", Early_action = "zz d1" };
        var report = new
        {
            nameVillage = "Reed",
            disasterType = "flood",
            end = "2031-03-09T08:00:00.000+02:00",
            _geolocation = new[] { 10.2, 11.4 },
            _attachments = new[] { new { download_url = "https://forms.example/1.jpg" } },
        };

        (await Anybody.Send("POST", ticks, tick, ("X-Webhook-Secret", Secret))).Expect(401);
        await Admin.Put($"/v1/countries/{drought.Country}/form-secret", new { secret = Secret });
        (await Anybody.Send("POST", reports, report, ("X-Webhook-Secret", "another"))).Expect(401);
        (await Anybody.Send("POST", ticks, tick with { placeCode = "C" }, ("X-Webhook-Secret", Secret))).Expect(404);
        (await Anybody.Send("POST", ticks, tick, ("X-Webhook-Secret", Secret))).Expect(201);
        (
            await Anybody.Send(
                "POST",
                reports,
                report,
                ("Authorization", "Basic " + Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes($"kobo:{Secret}")))
            )
        ).Expect(201);

        (await drought.Areas())[0]!["eapActions"].ShouldMatch("[{'checked': false}, {'checked': true}]");
        var path = $"/api/point-data/community_notifications/{drought.Country}";
        await Admin.Put($"/api/point-data/community-notification/{(await Admin.Get(path)).Properties()[0]!["pointDataId"]}", new { });
        (await Admin.Get(path))["features"]
            .ShouldMatch(
                "[{'geometry': {'coordinates': [11.4, 10.2]}, 'properties': {'type': 'flood', 'uploadTime': '2031-03-09T06:00:00.000Z', 'photoUrl': 'https://forms.example/1.jpg', 'dismissed': true}}]"
            );
    }

    [Test]
    public async Task Metadata_is_listed_where_it_has_an_entry_and_registers_an_indicator()
    {
        var river = new Pipeline(Admin, await Admin.NewCountry());
        var here = new Dictionary<string, object> { [river.Country] = new { floods = new[] { "map" } } };
        var upload = river.ExposureBody("S1", "1-day", "crops_lost", [("A", 3)]);
        (await Admin.Send("POST", Pipeline.ExposureRoute, upload)).ExpectRefusal(400, "dynamicIndicator");

        await Admin.Post("/api/metadata/indicators", new { indicators = new[] { new { name = "crops_lost", label = "Old" } } });
        await Admin.Post(
            "/api/metadata/indicators",
            new
            {
                indicators = new[]
                {
                    new
                    {
                        name = "crops_lost",
                        label = "Crops",
                        countryDisasterTypes = here,
                    },
                },
            }
        );
        await Admin.Post(
            "/api/metadata/layers",
            new
            {
                layers = new object[]
                {
                    new
                    {
                        name = "dams",
                        type = "point",
                        description = here,
                    },
                    new { name = "borders", type = "shape" },
                    new { name = "extent", type = "wms" },
                },
            }
        );

        await Admin.Post(Pipeline.ExposureRoute, upload);
        (await Admin.Get($"/api/metadata/indicators/{river.Country}/floods")).ShouldMatch("[{'name': 'crops_lost', 'label': 'Crops'}]");
        (await Admin.Get($"/api/metadata/indicators/{river.Country}/drought")).ShouldMatch("[]");
        Assert.That((await Admin.Get($"/api/metadata/layers/{river.Country}/floods")).Column("name"), Is.EqualTo(["borders", "dams"]));
        Assert.That((await Admin.Get("/api/eap-actions/areas-of-focus")).Column("id"), Has.Length.EqualTo(7).And.Contain("drr"));
    }

    private async Task<(Pipeline Drought, string AreaId)> OpenWarning(object? settings = null)
    {
        var drought = new Pipeline(Admin, await Admin.NewCountry(settings), "drought");
        await Admin.Post(
            "/api/eap-actions",
            new
            {
                eapActions = new[]
                {
                    drought.Body(
                        new
                        {
                            action = "w1",
                            label = "Truck water",
                            areaOfFocus = new { id = "wash" },
                        }
                    ),
                    drought.Body(
                        new
                        {
                            action = "d1",
                            label = "Warn",
                            areaOfFocusId = "disaster-risk-reduction",
                        }
                    ),
                },
            }
        );
        await drought.SendB("MAM_North", "2-month", 1, 0, ("A", 5));
        await drought.DryRun();
        return (drought, (await drought.Areas()).Column("eventPlaceCodeId")[0]);
    }
}
