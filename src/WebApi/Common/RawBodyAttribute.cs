using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace FloodPlatform.WebApi.Common;

/// <summary>Keeps MVC from consuming the body as a form, which is what curl labels it unless told otherwise.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class RawBodyAttribute : Attribute, IResourceFilter
{
    public void OnResourceExecuting(ResourceExecutingContext context)
    {
        context.ValueProviderFactories.RemoveType<FormValueProviderFactory>();
        context.ValueProviderFactories.RemoveType<FormFileValueProviderFactory>();
        context.ValueProviderFactories.RemoveType<JQueryFormValueProviderFactory>();
    }

    public void OnResourceExecuted(ResourceExecutedContext context) { }
}

internal static class RawBodies
{
    public static async Task<byte[]> BytesAsync(this HttpRequest request)
    {
        using var buffer = new PooledBuffer();
        await request.Body.CopyToAsync(buffer, request.HttpContext.RequestAborted);
        return buffer.ToArray();
    }

    /// <summary>Empty if the body is no form.</summary>
    public static async Task<Dictionary<string, string>> FieldsAsync(this HttpRequest request)
    {
        try
        {
            return request.HasFormContentType
                ? (await request.ReadFormAsync(request.HttpContext.RequestAborted)).ToDictionary(
                    field => field.Key,
                    field => field.Value.ToString()
                )
                : [];
        }
        catch (Exception exception) when (exception is InvalidDataException or (IOException and not BadHttpRequestException))
        {
            throw RefusalException.Invalid("body", $"The form cannot be read: {exception.Message}");
        }
    }
}
