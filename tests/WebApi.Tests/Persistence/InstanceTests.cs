using FloodPlatform.Domain.Forecasts;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace FloodPlatform.WebApi.Tests.Persistence;

public class InstanceTests(DatabaseKind kind) : ServerFixture(kind)
{
    private TestServer _second = null!;

    private Api Other => Admin with { Root = _second.Admin.Root };

    [OneTimeSetUp]
    public async Task StartSecond() => _second = await TestServer.StartAsync(Database, Clock);

    [OneTimeTearDown]
    public async Task StopSecond() => await (_second?.DisposeAsync() ?? ValueTask.CompletedTask);

    [Test]
    public async Task Tokens_writes_and_rasters_of_one_instance_reach_the_other()
    {
        var (region, country) = (await Admin.NewRegion(), await Admin.NewCountry());
        var user = (await Admin.Post("/api/user", World.UserBody("operator", "IDN"))).Json["user"]!;
        var there = Other with { Token = (string?)user["token"] };
        await Admin.Get($"/floods/states?admin={region.Code}");

        await there.SetState(region.Ids[0], 3);
        await new Pipeline(Admin, country).Raster("1-day", Tiffs.Filled(7));
        (await Admin.Send("DELETE", $"/v1/users/{user["userId"]}")).Expect(204);

        Assert.That((await new Pipeline(Other, country).GetRaster("1-day")).Bytes, Is.EqualTo(Tiffs.Filled(7)));
        await World.Until(
            async () => (await Admin.Get($"/floods/states?admin={region.Code}"))["result"].Column("state") is ["3"],
            "the cached answer shows the other's write"
        );
        await World.Until(
            async () => (await there.Send("GET", "/api/authentication")).Status == 401,
            "the removed user's token ends there too"
        );
    }

    [Test]
    public async Task Concurrent_writes_to_one_area_form_one_unbroken_log()
    {
        var id = (await Admin.NewRegion()).Ids[0];

        await Task.WhenAll(
            Enumerable
                .Range(0, 120)
                .Select(n => (n % 2 == 0 ? Admin : Other) is var api && n % 5 == 0 ? api.ClearState(id) : api.SetState(id, n % 5))
        );

        var log = await Database.Query(context =>
            context.Set<Domain.Floods.FloodReport>().Where(report => report.AreaId == id).OrderBy(report => report.Id).ToListAsync()
        );
        Assert.That(log, Has.Count.EqualTo(120));
        Assert.That(
            log.Select(report => report.SupersededAt),
            Is.EqualTo(log.Skip(1).Select(report => (DateTimeOffset?)report.ReportedAt).Append(null))
        );
    }

    [Test]
    public async Task Concurrent_runs_of_one_forecast_make_each_event_once()
    {
        var country = await Admin.NewCountry();

        await Task.WhenAll(
            Enumerable
                .Range(0, 16)
                .Select(n =>
                    new Pipeline(n % 2 == 0 ? Admin : Other, country).SendA(n % 4 < 2 ? "S1" : "S2", "3-day", 1, ("A", 5), ("B", 6))
                )
        );
        await Task.WhenAll(new Pipeline(Admin, country).Finish(), new Pipeline(Other, country).Finish());

        Assert.That(
            (await new Pipeline(Admin, country).Log())
                .Items()
                .Select(row => $"{row["eventName"]} {row["placeCode"]} {row["exposureValue"]}"),
            Is.EquivalentTo(["S1 A 5", "S1 B 6", "S2 A 5", "S2 B 6"])
        );
        var code = TextValue.Parse<Domain.Areas.CountryCode>(country);
        Assert.That(await Database.Query(context => context.Set<Layer>().CountAsync(layer => layer.Country == code)), Is.EqualTo(4));
    }

    [Test]
    public async Task Background_work_goes_to_one_claimant_per_period()
    {
        async Task<int> Claimants() =>
            (
                await Task.WhenAll(
                    Enumerable
                        .Range(0, 8)
                        .Select(async n =>
                        {
                            await using var scope = (n % 2 == 0 ? Server : _second).Services.CreateAsyncScope();
                            return await scope
                                .ServiceProvider.GetRequiredService<JobClaims>()
                                .TryClaimAsync("sweep", TimeSpan.FromMinutes(1), default);
                        })
                )
            ).Count(claimed => claimed);

        var (first, again) = (await Claimants(), await Claimants());
        Clock.Time = Clock.Time.AddMinutes(1);

        Assert.That((first, again, await Claimants()), Is.EqualTo((1, 0, 1)));
    }
}
