using FloodPlatform.GeneratedClient;

namespace FloodPlatform.WebApi.Tests.OpenApi;

public class GeneratedClientTests(DatabaseKind kind) : ServerFixture(kind)
{
    private const string Floods = "floods";

    [Test]
    public async Task A_client_generated_from_the_published_document_completes_a_pipeline_run()
    {
        var country = await Admin.NewCountry();
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Admin.Root };
        var session = await new UsersClient(http).LogInAsync(new() { Email = TestServer.AdminEmail, Password = TestServer.AdminPassword });
        http.DefaultRequestHeaders.Authorization = new("Bearer", session.User.Token);
        var pipeline = new PipelineClient(http);

        foreach (var (level, place) in new[] { (2, "A"), (3, "A1") })
        {
            foreach (var (indicator, amount) in new[] { ("population_affected", 5200), ("forecast_severity", 1), ("forecast_trigger", 1) })
            {
                await pipeline.UploadExposureAsync(
                    new()
                    {
                        CountryCodeISO3 = country,
                        DisasterType = Floods,
                        EventName = "S1",
                        LeadTime = "3-day",
                        AdminLevel = level,
                        DynamicIndicator = indicator,
                        ExposurePlaceCodes = [new() { PlaceCode = place, Amount = amount }],
                    }
                );
            }
        }

        await pipeline.UploadAlertsAsync(
            new()
            {
                CountryCodeISO3 = country,
                DisasterType = Floods,
                EventName = "S1",
                AlertsPerLeadTime = [new() { LeadTime = "3-day", ForecastAlert = true }],
            }
        );
        foreach (var key in new[] { "forecastLevel", "triggerLevel", "forecastReturnPeriod", "eapAlertClass" })
        {
            await new PointsClient(http).UploadValuesAsync(
                new()
                {
                    CountryCodeISO3 = country,
                    DisasterType = Floods,
                    PointDataCategory = "glofas_stations",
                    Key = key,
                    DynamicPointData =
                    [
                        new() { Fid = "S1", Value = key == "eapAlertClass" ? "max" : 600 },
                        new() { Fid = "S2", Value = key == "eapAlertClass" ? "no" : 100 },
                    ],
                }
            );
        }

        for (var day = 0; day <= 7; day++)
        {
            await new RastersClient(http).UploadAsync(
                Floods,
                new FileParameter(new MemoryStream(Tiffs.Filled(1, 10)), $"flood_extent_{day}-day_{country}.tif")
            );
        }

        await pipeline.ProcessAsync(null, null, new() { CountryCodeISO3 = country, DisasterType = Floods });

        var run = (await new RunsClient(http).ListAsync(country, Floods, null, null)).Items.Single();
        var shown = (await new EventsClient(http).SummariseAsync(country, Floods)).Single();
        Assert.That(run.Missing, Is.Empty);
        Assert.That((run.Complete, shown.EventName, shown.ThresholdReached, shown.ActionsValueSum), Is.EqualTo((true, "S1", true, 5200d)));
        var refusal = await Assert.ThrowsAsync<ApiException<IbfError>>(() =>
            pipeline.UploadExposureAsync(new() { CountryCodeISO3 = country })
        );
        Assert.That(refusal!.Result.Errors.Select(error => error.Property), Does.Contain("disasterType"));
    }
}
