namespace FloodPlatform.WebApi.Common;

public sealed record Health(string Status);

[Tags("Service")]
public sealed class HealthController(IDataChanges changes) : ApiController
{
    /// <summary>Say what this service is</summary>
    [HttpGet("api"), Open]
    public string Greet() => "FloodPlatform API";

    /// <summary>Check that the process is alive, whatever the state of its database</summary>
    [HttpGet("v1/health/live"), Open]
    public Health GetLiveness() => new("ok");

    /// <summary>Check that the service is ready: 503 while its database does not answer</summary>
    [HttpGet("api/health"), HttpGet("v1/health/ready"), Open]
    [ProducesResponseType<Health>(200)]
    public Health GetHealth() =>
        changes.Unconfirmed is null
            ? new Health("ok")
            : throw new StorageUnavailableException("The database is not available", new TimeoutException());
}
