using System.Text.Json.Serialization;
using FloodPlatform.WebApi.Floods;
using Microsoft.AspNetCore.WebUtilities;

namespace FloodPlatform.WebApi.Common;

public sealed record FieldFault(string Property, string Message);

internal sealed record Failure(int Status, string Message, IReadOnlyList<FieldFault>? Faults = null, RefusalException? Refusal = null);

/// <summary>RFC 9457 problem details, as every route under <c>/v1</c> gives them.</summary>
/// <param name="Errors">The causes, by field.</param>
public sealed record Problem(
    string Type,
    string Title,
    int Status,
    string Detail,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyDictionary<string, string[]>? Errors
);

/// <summary>A refusal by a route under <c>/api</c>.</summary>
public sealed record IbfError(int StatusCode, string Error, string Message, IReadOnlyList<FieldFault> Errors);

/// <summary>Each protocol has its own shape of error.</summary>
internal static class ErrorBodies
{
    public const string NoSuchRoute = "URL not found";

    public static Type TypeFor(PathString path) =>
        path.StartsWithSegments("/v1") ? typeof(Problem)
        : path.StartsWithSegments("/api") ? typeof(IbfError)
        : typeof(FloodsError);

    public static Task WriteAsync(HttpContext http, Failure failure)
    {
        var (response, type) = (http.Response, TypeFor(http.Request.Path));
        response.StatusCode = failure.Status;
        response.Headers.CacheControl = "no-store";
        if (failure.Status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            response.Headers.RetryAfter = "5";
        }

        if (failure.Status == StatusCodes.Status401Unauthorized)
        {
            response.Headers.WWWAuthenticate = "Bearer";
        }

        var body =
            type == typeof(Problem) ? AsProblem(failure)
            : type == typeof(IbfError) ? AsIbfError(failure)
            : FloodsError.Of(failure, http.Request);
        var contentType = body is Problem ? "application/problem+json; charset=utf-8" : "application/json; charset=utf-8";
        return response.WriteAsJsonAsync(body, body.GetType(), WireJson.Options, contentType, CancellationToken.None);
    }

    private static Problem AsProblem(Failure failure)
    {
        var faults = failure.Refusal is BadRowsException rows
            ? [.. rows.Faults.Select(row => new FieldFault(FormattableString.Invariant($"row {row.LineNumber}"), row.ValidationError))]
            : failure.Faults;
        var errors = faults is null or []
            ? null
            : faults.GroupBy(fault => fault.Property, fault => fault.Message).ToDictionary(field => field.Key, field => field.ToArray());
        return new Problem("about:blank", ReasonPhrases.GetReasonPhrase(failure.Status), failure.Status, failure.Message, errors);
    }

    private static object AsIbfError(Failure failure) =>
        failure.Refusal is BadRowsException rows
            ? rows.Faults
            : new IbfError(failure.Status, ReasonPhrases.GetReasonPhrase(failure.Status), failure.Message, failure.Faults ?? []);
}
