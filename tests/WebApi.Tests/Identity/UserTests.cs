using System.Buffers.Text;
using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Identity;

public class UserTests(DatabaseKind kind) : ServerFixture(kind)
{
    [Test]
    public async Task Login_takes_JSON_or_a_form_in_any_letter_case_and_keeps_earlier_tokens()
    {
        var created = (
            await Admin.Post(
                "/api/user",
                World.UserBody("pipeline-user", "VDL").With(new { email = "Runner@Example.org", disasterTypes = new[] { "floods" } })
            )
        ).Json["user"]!;

        var byJson = (await Anybody.Post("/api/user/login", new { email = "runner@example.ORG", password = World.Password })).Json["user"]!;
        await Anybody.LogIn("runner@example.org", World.Password);

        byJson.ShouldMatch(
            "{'email': 'runner@example.org', 'userRole': 'pipeline', 'middleName': null, 'countryCodesISO3': ['VDL'], 'disasterTypes': ['floods']}"
        );
        var claims = JsonNode.Parse(Base64Url.DecodeFromChars(byJson["token"]!.ToString().Split('.')[1]))!;
        claims.ShouldMatch(
            $"{{'userId': '{created["userId"]}', 'userRole': 'pipeline', 'countries': ['VDL'], 'countryCodesISO3': ['VDL']}}"
        );
        Assert.That((long)claims["exp"]! - (long)claims["iat"]!, Is.EqualTo(60 * 86_400));
        (await (Anybody with { Token = (string?)created["token"] }).Send("GET", "/api/authentication")).Expect(200);
    }

    [Test]
    public async Task A_token_ends_with_its_sixty_days_its_password_or_its_user()
    {
        var body = World.UserBody("viewer", "VDL").With(new { email = "leaver@example.org" });
        var first = await Admin.NewUser(body);
        var start = Clock.Time;

        Clock.Time = start.AddDays(60);
        (await first.Send("GET", "/api/authentication")).Expect(401);
        Clock.Time = start;
        var changed = (await first.Post("/api/user/change-password", new { password = "another-password" })).Json["user"]!;
        (await first.Send("GET", "/api/authentication")).Expect(401);
        (await Anybody.TryLogIn("leaver@example.org", World.Password)).Expect(401);
        var second = await Anybody.LogIn("leaver@example.org", "another-password");
        (await second.Send("GET", "/api/authentication")).Expect(200);
        (await Admin.Send("DELETE", $"/v1/users/{changed["userId"]}")).Expect(204);

        (await second.Send("GET", "/api/authentication")).Expect(401);
    }

    [Test]
    public async Task A_change_of_role_or_country_applies_to_tokens_already_issued()
    {
        var country = await Admin.NewCountry();
        var user = (await Admin.Post("/api/user", World.UserBody("viewer", country))).Json["user"]!;
        var viewer = Anybody with { Token = (string?)user["token"] };
        await viewer.Get($"/api/event/{country}/floods");

        (await Admin.Send("PATCH", $"/v1/users/{user["userId"]}", new { countryCodesISO3 = new[] { "ZZZ" }, middleName = "M" }))
            .Expect(200)
            .Json.ShouldMatch("{'firstName': 'Duty', 'middleName': 'M', 'userRole': 'viewer', 'countryCodesISO3': ['ZZZ']}");

        (await viewer.Send("GET", $"/api/event/{country}/floods")).ExpectRefusal(403, country);
    }

    [Test]
    public async Task A_cached_answer_never_reaches_a_caller_who_may_not_see_it()
    {
        var country = await Admin.NewCountry();
        var path = $"/api/event/{country}/floods";
        await (await Admin.NewUser("viewer", country)).Get(path);
        var droughtOnly = await Admin.NewUser(World.UserBody("viewer", country).With(new { disasterTypes = new[] { "drought" } }));

        (await Anybody.Send("GET", path)).Expect(401);
        (await (await Admin.NewUser("viewer", "ZZZ")).Send("GET", path)).Expect(403);
        (await droughtOnly.Send("GET", path)).ExpectRefusal(403, "floods");
        Assert.That((await droughtOnly.Get("/api/country")).Column("countryCodeISO3"), Is.EqualTo([country]));
    }

    [Test]
    public async Task A_local_admin_manages_only_within_their_own_grants()
    {
        var local = await Admin.NewUser("local-admin", "LOC");
        var foreign = (await Admin.Post("/api/user", World.UserBody("viewer", "LOC", "FAR"))).Json["user"]!;
        var own = (await local.Post("/api/user", World.UserBody("operator", "LOC"))).Json["user"]!;

        (await local.Send("POST", "/api/user", World.UserBody("admin", "LOC"))).Expect(403);
        (await local.Send("POST", "/api/user", World.UserBody("viewer", "FAR"))).Expect(403);
        (await local.Send("PATCH", $"/v1/users/{own["userId"]}", new { userRole = "admin" })).Expect(403);
        (await local.Send("DELETE", $"/v1/users/{foreign["userId"]}")).Expect(403);
        (await local.Send("POST", "/api/user/change-password", new { password = "taken-over", email = (string?)own["email"] })).Expect(403);
        Assert.That((await local.Get("/v1/users"))["items"].Column("userRole"), Is.EquivalentTo(["local-admin", "operator"]));
    }

    [Test]
    public async Task The_last_admin_stays()
    {
        var id = (await Admin.Get("/v1/users?limit=1"))["items"]![0]!["userId"];

        (await Admin.Send("DELETE", $"/v1/users/{id}")).ExpectRefusal(409, "last admin");
        (await Admin.Send("PATCH", $"/v1/users/{id}", new { userRole = "viewer" })).ExpectRefusal(409, "last admin");
    }

    [Test]
    public async Task A_bad_user_is_refused_with_each_cause()
    {
        (await Admin.Send("POST", "/api/user", World.UserBody("king", "vdl")))
            .Expect(400)
            .Json["errors"]
            .ShouldMatch("[{'property': 'userRole'}, {'property': 'countryCodesISO3[0]'}]");
        (await Admin.Send("POST", "/api/user", World.UserBody("viewer").With(new { email = TestServer.AdminEmail }))).ExpectRefusal(
            400,
            "already has a user"
        );
        (await Admin.Send("POST", "/api/user", World.UserBody("viewer").With(new { password = "short" }))).ExpectRefusal(400, "password");
        (await Admin.Send("POST", "/api/user", World.UserBody("viewer").With(new { lastName = new string('x', 300) }))).ExpectRefusal(
            400,
            "lastName"
        );
    }

    [Test]
    public async Task Repeated_failures_are_throttled_but_the_right_password_still_passes()
    {
        await Admin.NewUser(World.UserBody("pipeline", "VDL").With(new { email = "target@example.org" }));
        var statuses = new List<int>();
        for (var attempt = 0; attempt < 7; attempt++)
        {
            statuses.Add((await Anybody.TryLogIn("target@example.org", "a-wrong-guess")).Status);
        }

        Assert.That(statuses, Is.EqualTo([401, 401, 401, 401, 401, 429, 429]));
        for (var login = 0; login < 30; login++)
        {
            await Anybody.LogIn("target@example.org", World.Password);
        }
    }
}
