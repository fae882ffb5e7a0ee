namespace FloodPlatform.WebApi.OpenApi;

/// <summary>Documents a body that the action reads by itself.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class DocumentedBodyAttribute(Type type, string mediaType) : Attribute
{
    public Type Type => type;

    public string MediaType => mediaType;

    /// <summary>For a type that has none of its own.</summary>
    public string? Example { get; init; }
}
