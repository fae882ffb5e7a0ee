using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.WebApi.Common;

[ApiController]
public abstract class ApiController : ControllerBase
{
    protected Task<T> Send<T>(IRequest<T> request) =>
        HttpContext.RequestServices.GetRequiredService<ISender>().Send(request, HttpContext.RequestAborted);

    /// <summary>201, with a body only if there is something to warn of.</summary>
    protected IActionResult Created(Receipt receipt) =>
        receipt.Warnings.Count == 0 ? StatusCode(StatusCodes.Status201Created) : Created201(receipt);

    /// <inheritdoc cref="Created(Receipt)"/>
    protected IActionResult Created(RowImport import) => Created(new Receipt(import.Warnings));

    protected ObjectResult Created201(object body) => StatusCode(StatusCodes.Status201Created, body);

    /// <summary>Sends a request and answers 201 with no body.</summary>
    protected async Task<IActionResult> SendAndCreate<T>(IRequest<T> request)
    {
        await Send(request);
        return StatusCode(StatusCodes.Status201Created);
    }

    protected async Task<IActionResult> SendForNoContent<T>(IRequest<T> request)
    {
        await Send(request);
        return NoContent();
    }

    /// <summary>Lets MVC pick the formatter for a media type.</summary>
    protected static ObjectResult Formatted(object body, string mediaType) => new(body) { ContentTypes = { mediaType } };

    protected static ObjectResult GeoJson(IEnumerable<Feature> features) =>
        Formatted(new FeatureList([.. features]), GeoJsonFormatter.MediaType);
}
