using System.Text.Json.Nodes;

namespace FloodPlatform.WebApi.Tests.Notifications;

public abstract class OutboxFixture(DatabaseKind kind) : ServerFixture(kind)
{
    /// <summary>Gives the address of a new user who follows the country.</summary>
    protected async Task<string> Follower(string country, object? fields = null) =>
        (string)(await Admin.Post("/api/user", World.UserBody("viewer", country).With(fields ?? new { }))).Json["user"]!["email"]!;

    /// <summary>Oldest first.</summary>
    protected async Task<JsonArray> Messages(string recipient) =>
        [
            .. (await Admin.Get("/v1/messages?limit=1000"))["items"]
                .Items()
                .Where(item => (string?)item["recipient"] == recipient)
                .Reverse()
                .Select(item => item.DeepClone()),
        ];

    protected Task Settled(string recipient) =>
        World.Until(async () => !(await Messages(recipient)).Column("status").Contains("pending"), $"nothing waits for {recipient}");

    protected Task FailedOnce(string recipient) =>
        World.Until(async () => (await Messages(recipient))[0]!["lastError"] is not null, $"a message to {recipient} has failed");

    protected async Task<Pipeline> Triggered(string country, string name = "S1")
    {
        var pipeline = new Pipeline(Admin, country) { Date = Clock.Time };
        await pipeline.SendA(name, "3-day", 1, ("A", 38_450), ("B", 15));
        return pipeline;
    }
}
