using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Formats;
using NJsonSchema;
using NJsonSchema.Generation;
using NJsonSchema.Generation.TypeMappers;
using NSwag;
using NSwag.AspNetCore;

namespace FloodPlatform.WebApi.OpenApi;

internal static class ApiDocumentation
{
    public const string Login = "login";
    public const string Token = "token";

    public static IServiceCollection AddApiDocumentation(this IServiceCollection services) =>
        services.AddOpenApiDocument(document =>
        {
            document.Title = "FloodPlatform";
            document.Description =
                "To log in, press Authorize and give your e-mail address as the username. Leave the client fields as they are.";
            document.SchemaSettings.DefaultReferenceTypeNullHandling = ReferenceTypeNullHandling.NotNull;
            document.SchemaSettings.FlattenInheritanceHierarchy = true;

            // Requests may carry fields that we ignore, and a later release may add some to an answer.
            document.SchemaSettings.AlwaysAllowAdditionalObjectProperties = true;
            foreach (var type in typeof(CountryCode).Assembly.GetTypes().Where(TextValueJsonConverter.IsTextValue))
            {
                document.SchemaSettings.TypeMappers.Add(new PrimitiveTypeMapper(type, schema => schema.Type = JsonObjectType.String));
            }

            document.SchemaSettings.TypeMappers.Add(
                new PrimitiveTypeMapper(typeof(Shape), schema =>
                    (schema.Type, schema.Description) = (JsonObjectType.Object, "A GeoJSON geometry")
                )
            );
            document.OperationProcessors.Add(new OperationDetails());
            document.AddSecurity(
                Login,
                [],
                new OpenApiSecurityScheme
                {
                    Type = OpenApiSecuritySchemeType.OAuth2,
                    Flows = new OpenApiOAuthFlows { Password = new OpenApiOAuthFlow { TokenUrl = "/v1/token" } },
                }
            );
            document.AddSecurity(
                Token,
                [],
                new OpenApiSecurityScheme
                {
                    Type = OpenApiSecuritySchemeType.Http,
                    Scheme = "bearer",
                    BearerFormat = "JWT",
                }
            );
            document.PostProcess = Examples.AddTo;
        });

    public static void UseApiDocumentation(this WebApplication app) =>
        app.UseWhen(
            http => http.Request.Path.StartsWithSegments("/swagger"),
            swagger =>
                swagger
                    .UseOpenApi(api => api.PostProcess = (document, _) => document.Servers.Clear())
                    .UseSwaggerUi(ui =>
                    {
                        (ui.DocumentTitle, ui.DocExpansion, ui.TagsSorter, ui.DefaultModelsExpandDepth) = (
                            "FloodPlatform API",
                            "list",
                            "alpha",
                            -1
                        );
                        ui.OAuth2Client = new OAuth2ClientSettings { ClientId = "swagger" };
                        ui.AdditionalSettings["tryItOutEnabled"] = true;
                    })
        );
}
