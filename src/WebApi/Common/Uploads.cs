using System.Runtime.InteropServices;
using System.Text.Json;
using FloodPlatform.WebApi.Hosting;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;

namespace FloodPlatform.WebApi.Common;

internal static class BodyLimits
{
    public const long Megabyte = 1024 * 1024;
    public const long Json = 25 * Megabyte;

    /// <summary>For bodies that anybody may send, or that hold a few fields.</summary>
    public const long Small = 100 * 1024;

    /// <summary>For a form service's webhook, which sends every answer of its form.</summary>
    public const long Form = Megabyte;
}

internal static class Uploads
{
    public static Upload ToUpload(this IFormFile? file, string field = "file") =>
        file is null ? throw RefusalException.Invalid(field, $"Send the file as multipart/form-data, in a part named {field}")
        : file.Length == 0 ? throw RefusalException.Invalid(field, "The file is empty")
        : new Upload(file.FileName, file.OpenReadStream);

    public static async Task<Upload> ToUploadAsync(this HttpRequest request)
    {
        var bytes = await request.BytesAsync();
        return new Upload("body", () => new MemoryStream(bytes));
    }

    public static Upload ToUpload(this JsonElement json, string field)
    {
        var bytes =
            json.ValueKind == JsonValueKind.Object
                ? JsonMarshal.GetRawUtf8Value(json).ToArray()
                : throw RefusalException.Invalid(field, $"{field} must be a GeoJSON FeatureCollection");
        return new Upload(field, () => new MemoryStream(bytes));
    }
}

/// <summary>Raises the size limit of an action that takes a file to the configured one.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class FileUploadAttribute : Attribute, IAuthorizationFilter
{
    public void OnAuthorization(AuthorizationFilterContext context) =>
        context.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize =
            context.HttpContext.RequestServices.GetRequiredService<Settings>().Limits.UploadMegabytes * BodyLimits.Megabyte;
}
