namespace FloodPlatform.WebApi.Common;

public sealed class Paging
{
    /// <summary>1 to 1000; 100 if absent.</summary>
    [FromQuery(Name = "limit")]
    public int? Limit { get; init; }

    /// <summary>The <c>nextCursor</c> of the page before.</summary>
    [FromQuery(Name = "cursor")]
    public string? Cursor { get; init; }

    internal PageRequest ToRequest() => new(Limit, Cursor);
}
