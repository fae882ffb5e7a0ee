using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Weather;

/// <summary>Each test has an agency of its own, and sources that are polled only when it says so.</summary>
public abstract class SourceFixture(DatabaseKind kind) : ServerFixture(kind)
{
    protected Listener Agency { get; private set; } = null!;

    protected string Name { get; private set; } = null!;

    [SetUp]
    public void StartAgency() => (Agency, Name) = (new Listener(), $"source-{Guid.NewGuid():N}");

    [TearDown]
    public async Task StopAgency()
    {
        await Admin.Send("DELETE", $"/v1/sources/{Name}");
        await Agency.DisposeAsync();
    }

    protected Task Source(string sourceKind, string path, bool enabled = false, int? intervalSeconds = null) =>
        Admin.Put(
            $"/v1/sources/{Name}",
            new
            {
                kind = sourceKind,
                url = Agency.Url + path,
                enabled,
                intervalSeconds,
            }
        );

    /// <summary>Gives the poll's error, if it had one.</summary>
    protected async Task<string?> Poll() => (string?)(await Admin.Send("POST", $"/v1/sources/{Name}/poll")).Expect(200).Json["lastError"];

    protected async Task<JsonNode> Alerts(string query = "") => (await Anybody.Get($"/v1/alerts?{query}"))["items"]!;

    protected async Task<string[]> Identifiers() => [.. (await Alerts()).Column("identifier").Order(StringComparer.Ordinal)];

    /// <summary>Hours from the present of the test clock, which some tests move on.</summary>
    protected double In(double hours) => (Clock.Time - Cap.Base).TotalHours + hours;

    protected Cap Message(string identifier) => new(identifier) { Sent = In(-1), Infos = [Cap.Info(expires: In(6))] };
}
