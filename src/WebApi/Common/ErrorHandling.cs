using System.Text.Json;
using FluentValidation;

namespace FloodPlatform.WebApi.Common;

/// <summary>Gives every failure a status and a body that names its cause.</summary>
internal sealed partial class ErrorHandling(RequestDelegate next, ILogger<ErrorHandling> logger)
{
    private const int ClientClosedRequest = 499;

    public async Task InvokeAsync(HttpContext http)
    {
        Failure? failure;
        try
        {
            await next(http);
            failure = http.Response is { StatusCode: >= 400, HasStarted: false, ContentType: null } ? OfBareStatus(http) : null;
        }
        catch (Exception exception)
            when (http.RequestAborted.IsCancellationRequested && exception is OperationCanceledException or IOException)
        {
            failure = http.Response.HasStarted ? null : new Failure(ClientClosedRequest, "The client closed the request");
        }
        catch (Exception exception) when (!http.Response.HasStarted)
        {
            failure = Of(exception, http);
            http.Response.Clear();
            OpenCors.Allow(http.Response);
        }

        if (failure is not null)
        {
            await ErrorBodies.WriteAsync(http, failure);
        }
    }

    private static Failure OfBareStatus(HttpContext http) =>
        http.Response.StatusCode switch
        {
            StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed => new Failure(
                StatusCodes.Status404NotFound,
                ErrorBodies.NoSuchRoute
            ),
            StatusCodes.Status415UnsupportedMediaType => new Failure(
                http.Response.StatusCode,
                "This route does not take that Content-Type; send JSON as application/json and files as multipart/form-data"
            ),
            var status => new Failure(status, "The request was refused"),
        };

    private static int StatusOf(Refusal kind, HttpContext http) =>
        kind switch
        {
            Refusal.Unauthenticated => StatusCodes.Status401Unauthorized,
            Refusal.Forbidden => StatusCodes.Status403Forbidden,
            Refusal.NotFound => StatusCodes.Status404NotFound,
            Refusal.NotSetUp when http.Request.RouteValues.ContainsKey("country") || http.Request.RouteValues.ContainsKey("region") =>
                StatusCodes.Status404NotFound,
            Refusal.Conflict => StatusCodes.Status409Conflict,
            Refusal.TooLarge => StatusCodes.Status413PayloadTooLarge,
            Refusal.Throttled => StatusCodes.Status429TooManyRequests,
            Refusal.Unavailable => StatusCodes.Status503ServiceUnavailable,
            _ => StatusCodes.Status400BadRequest,
        };

    private Failure Of(Exception exception, HttpContext http)
    {
        switch (exception)
        {
            case RefusalException refusal:
                return new Failure(
                    StatusOf(refusal.Kind, http),
                    refusal.Message,
                    refusal.Field is { } field ? [new FieldFault(field, refusal.Message)] : [],
                    refusal
                );
            case ValidationException invalid:
                var faults = invalid
                    .Errors.Select(error => new FieldFault(
                        string.Join('.', error.PropertyName.Split('.').Select(JsonNamingPolicy.CamelCase.ConvertName)),
                        error.ErrorMessage
                    ))
                    .ToList();
                return new Failure(
                    StatusCodes.Status400BadRequest,
                    string.Join("; ", faults.Select(fault => fault.Message).Distinct()),
                    faults
                );
            case BadHttpRequestException bad:
                return new Failure(bad.StatusCode, bad.Message);
            case NotSupportedException when exception.Message.Contains("UTF-7", StringComparison.Ordinal):
                return new Failure(StatusCodes.Status415UnsupportedMediaType, "UTF-7 is not read; send UTF-8");
            case StorageUnavailableException unavailable:
                LogUnavailable(unavailable.Message, unavailable.GetBaseException().Message);
                return new Failure(StatusCodes.Status503ServiceUnavailable, $"{unavailable.Message}; try again");
            default:
                LogUnexpected(exception);
                return new Failure(StatusCodes.Status500InternalServerError, "Internal Server Error");
        }
    }

    [LoggerMessage(LogLevel.Error, "{Problem:l}: {Cause}")]
    private partial void LogUnavailable(string problem, string cause);

    [LoggerMessage(LogLevel.Error, "A request failed")]
    private partial void LogUnexpected(Exception exception);
}
