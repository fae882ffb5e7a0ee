using System.ComponentModel.DataAnnotations;
using System.Globalization;
using FloodPlatform.WebApi.Forecasts;
using Namotion.Reflection;
using Newtonsoft.Json.Linq;
using NJsonSchema;
using NSwag;
using NSwag.Generation.AspNetCore;
using NSwag.Generation.Processors;
using NSwag.Generation.Processors.Contexts;

namespace FloodPlatform.WebApi.OpenApi;

/// <summary>Adds to each operation what follows from its attributes: who may call it, and how it refuses.</summary>
internal sealed class OperationDetails : IOperationProcessor
{
    public bool Process(OperationProcessorContext context)
    {
        var (operation, path) = (context.OperationDescription.Operation, context.OperationDescription.Path);
        var metadata = ((AspNetCoreOperationProcessorContext)context).ApiDescription.ActionDescriptor.EndpointMetadata;
        var (isOpen, isOptional) = (metadata.OfType<OpenAttribute>().Any(), metadata.OfType<TokenOptionalAttribute>().Any());
        var who =
            isOpen ? "anybody"
            : isOptional ? "anybody; a token shows more"
            : metadata.OfType<SendsAttribute>().FirstOrDefault()?.Access.Description ?? "any user";
        operation.Description = $"{operation.Description}\n\nWho: {who}.".TrimStart();
        if (!isOpen)
        {
            operation.Security =
            [
                new() { [ApiDocumentation.Login] = [] },
                new() { [ApiDocumentation.Token] = [] },
                .. isOptional
                    ?
                    [
                        [],
                    ]
                    : Array.Empty<OpenApiSecurityRequirement>(),
            ];
        }

        foreach (
            var (_, documented) in context.Parameters.Where(parameter => parameter.Key.IsDefined(typeof(RequiredAttribute), inherit: false))
        )
        {
            documented.IsRequired = true;
        }

        if (metadata.OfType<DocumentedBodyAttribute>().FirstOrDefault() is { } body)
        {
            var example =
                body.Example is { } text && body.MediaType.EndsWith("json", StringComparison.Ordinal)
                    ? JToken.Parse(text)
                    : (object?)body.Example;
            operation.Parameters.Remove(operation.Parameters.FirstOrDefault(parameter => parameter.Kind == OpenApiParameterKind.Body)!);
            operation.RequestBody = new OpenApiRequestBody
            {
                IsRequired = true,
                Content =
                {
                    [body.MediaType] = new OpenApiMediaType { Schema = SchemaOf(body.Type), Example = example },
                },
            };
        }

        // These come only if there is something to say, and a generated client fails on an empty body that it was not told of.
        var mayBeEmpty = metadata
            .OfType<ProducesResponseTypeAttribute>()
            .Where(answer => answer.Type == typeof(Receipt) || answer.Type == typeof(DryRunReply));
        foreach (
            var answer in mayBeEmpty.Select(answer =>
                (answer.Type, Documented: operation.Responses[answer.StatusCode.ToString(CultureInfo.InvariantCulture)])
            )
        )
        {
            answer.Documented.Description = "Done. The body may be empty";
            answer.Documented.Content["application/json"].Schema = new JsonSchema
            {
                IsNullableRaw = true,
                OneOf = { SchemaOf(answer.Type) },
            };
        }

        var error = SchemaOf(ErrorBodies.TypeFor(path));
        Refuses(
            400,
            "A field or parameter is wrong; the body names it",
            operation.Parameters.Count > 0 || operation.RequestBody is not null
        );
        Refuses(401, "The token is absent or not valid", !isOpen);
        Refuses(403, "Not for the caller's role, country or disaster type", !isOpen);
        Refuses(404, "What the path names does not exist", path.Contains('{', StringComparison.Ordinal));
        Refuses(413, "The body is past a limit, which the answer names", operation.RequestBody is not null);
        Refuses(429, "Too many requests without a token; try again after Retry-After", metadata.OfType<AnonymousLimitAttribute>().Any());
        Refuses(503, "The database is not available; try again after Retry-After", applies: true);
        return true;

        JsonSchema SchemaOf(Type type) =>
            context.SchemaGenerator.GenerateWithReference<JsonSchema>(type.ToContextualType(), context.SchemaResolver);

        void Refuses(int status, string meaning, bool applies)
        {
            if (applies)
            {
                var mediaType = ErrorBodies.TypeFor(path) == typeof(Problem) ? "application/problem+json" : "application/json";
                operation.Responses[status.ToString(CultureInfo.InvariantCulture)] = new OpenApiResponse
                {
                    Description = meaning,
                    Content = { [mediaType] = new OpenApiMediaType { Schema = error } },
                };
            }
        }
    }
}
