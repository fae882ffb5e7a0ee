using System.Text.Json;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace FloodPlatform.WebApi.Common;

/// <summary>Reads a form as the flat JSON object it stands for. Pipelines log in with one, dashboards with the other.</summary>
internal sealed class FormAsJsonFormatter : InputFormatter
{
    public FormAsJsonFormatter() => SupportedMediaTypes.Add("application/x-www-form-urlencoded");

    public override async Task<InputFormatterResult> ReadRequestBodyAsync(InputFormatterContext context)
    {
        var fields = await context.HttpContext.Request.FieldsAsync();
        try
        {
            var json = JsonSerializer.SerializeToUtf8Bytes(fields);
            return await InputFormatterResult.SuccessAsync(JsonSerializer.Deserialize(json, context.ModelType, WireJson.Options));
        }
        catch (JsonException exception)
        {
            context.ModelState.AddModelError(
                exception.Path ?? "",
                $"{exception.Message} The body was read as a form; send JSON as application/json."
            );
            return await InputFormatterResult.FailureAsync();
        }
    }
}
