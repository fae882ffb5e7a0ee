using System.Globalization;
using System.Text.Json;
using FloodPlatform.Domain.Floods;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;

namespace FloodPlatform.WebApi.Floods;

/// <example>{"state": 2}</example>
/// <param name="State">1 unknown, 2 up to 70 cm, 3 up to 150 cm, 4 deeper.</param>
public sealed record StateBody(int State)
{
    /// <summary>From what <see cref="JsonSyntaxFirstAttribute"/> read.</summary>
    internal static FloodState Read(HttpContext http)
    {
        var body = http.Features.Get<ParsedBody>()?.Json;
        var fields = body is { ValueKind: JsonValueKind.Object } json ? json.EnumerateObject().ToList() : [];
        var sent = fields.FindLast(field => field.NameEquals("state")).Value;
        if (
            sent.ValueKind is not (JsonValueKind.Number or JsonValueKind.String)
            || !double.TryParse(sent.GetRawText().Trim('"'), NumberStyles.Float, CultureInfo.InvariantCulture, out var state)
            || state is not (1 or 2 or 3 or 4)
        )
        {
            throw new FloodsFieldException("body", "state", "child \"state\" fails because [\"state\" must be one of [1, 2, 3, 4]]");
        }

        return fields.Select(field => field.Name).FirstOrDefault(name => name != "state") is { } other
            ? throw new FloodsFieldException("body", other, $"\"{other}\" is not allowed")
            : (FloodState)state;
    }
}

internal sealed record ParsedBody(JsonElement Json);

/// <summary>The protocol checks a body's syntax before the token, and counts a body of another content type as empty.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class JsonSyntaxFirstAttribute : Attribute, IAsyncAuthorizationFilter, IOrderedFilter
{
    public int Order => -1;

    public async Task OnAuthorizationAsync(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = BodyLimits.Small;
        if (!http.Request.HasJsonContentType() || http.Request.ContentLength == 0)
        {
            return;
        }

        try
        {
            // Refusing duplicates also reads each name, so one that is not valid text fails here.
            http.Features.Set(
                new ParsedBody(
                    await JsonSerializer.DeserializeAsync<JsonElement>(http.Request.Body, JsonSerializerOptions.Strict, http.RequestAborted)
                )
            );
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw new RefusalException(Refusal.Invalid, $"The body is not valid JSON: {exception.Message}");
        }
    }
}
