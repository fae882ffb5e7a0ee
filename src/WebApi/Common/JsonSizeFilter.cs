using FloodPlatform.Application.Areas;
using Microsoft.AspNetCore.Mvc.Filters;

namespace FloodPlatform.WebApi.Common;

/// <summary>A body of nothing but tiny values takes twenty times its size once it is objects, so a large one is counted first.</summary>
internal sealed class JsonSizeFilter : IAsyncResourceFilter
{
    private const int MostValues = 2_500_000;

    public async Task OnResourceExecutionAsync(ResourceExecutingContext context, ResourceExecutionDelegate next)
    {
        var request = context.HttpContext.Request;
        var isLarge = request.ContentLength is { } length ? length > 2 * MostValues : !HttpMethods.IsGet(request.Method);

        // Positions do not become objects here, and the boundary reader has limits of its own.
        var isBoundaries =
            context.HttpContext.GetEndpoint()!.Metadata.GetMetadata<SendsAttribute>()
            is SendsAttribute<ImportAdminAreas>
                or SendsAttribute<ImportEventOutlines>;
        if (isLarge && !isBoundaries && request.HasJsonContentType())
        {
            var body = await request.BytesAsync();
            request.Body =
                body.AsSpan().Count((byte)',') < MostValues
                    ? new MemoryStream(body, writable: false)
                    : throw RefusalException.TooLarge("body", $"A body may hold {MostValues:N0} JSON values");
        }

        await next();
    }
}
