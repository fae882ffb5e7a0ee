using System.Text.Json.Serialization;
using Microsoft.AspNetCore.WebUtilities;

namespace FloodPlatform.WebApi.Floods;

/// <param name="source"><c>body</c> or <c>params</c>; any other bad field is in the query.</param>
internal sealed class FloodsFieldException(string source, string key, string message) : RefusalException(Refusal.Invalid, message, key)
{
    public string Where => source;
}

public sealed record FloodsValidation(string Source, IReadOnlyList<string> Keys);

/// <summary>The protocol has several shapes of error. Each has a message, and some of the other fields.</summary>
public sealed record FloodsError(string Message)
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? StatusCode { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Status { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Error { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public FloodsValidation? Validation { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Code { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Name { get; init; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Url { get; init; }

    internal static FloodsError Of(Failure failure, HttpRequest request) =>
        failure switch
        {
            { Message: ErrorBodies.NoSuchRoute } => new(failure.Message) { Url = request.Path + request.QueryString },
            { Status: 401 } => new(failure.Message)
            {
                Status = 401,
                Code = (failure.Refusal as TokenRefusalException)?.Code,
                Name = "UnauthorizedError",
            },
            { Status: 500 } => new(failure.Message) { Status = 500 },
            { Status: 400, Faults: [var first, ..] } => new(first.Message)
            {
                StatusCode = 400,
                Error = ReasonPhrases.GetReasonPhrase(400),
                Validation = new FloodsValidation((failure.Refusal as FloodsFieldException)?.Where ?? "query", [first.Property]),
            },
            _ => new(failure.Message) { StatusCode = failure.Status },
        };
}
