namespace FloodPlatform.WebApi.Common;

public sealed record Health(string Status);

[Tags("Service")]
public sealed class HealthController(IDataChanges changes) : ApiController
{
    /// <summary>Say what this service is</summary>
    [HttpGet("api"), Open]
    public string Greet() => "FloodPlatform API";

    /// <summary>Check that the service is ready: 503 while its database does not answer</summary>
    [HttpGet("api/health"), Open]
    [ProducesResponseType<Health>(200)]
    public Health GetHealth() => changes.Unconfirmed is null ? new Health("ok") : throw new StorageUnavailableException("The database is not available", new TimeoutException());
}
