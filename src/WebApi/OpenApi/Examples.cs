using Newtonsoft.Json.Linq;
using NJsonSchema;
using NSwag;

namespace FloodPlatform.WebApi.OpenApi;

/// <summary>
/// Gives parameters and answers examples that fit the demo. A request body has its own, in the
/// <c>example</c> comment of its wire type.
/// </summary>
internal static class Examples
{
    private const int DeepestSample = 6;

    private static readonly Dictionary<string, object> ByName = new()
    {
        ["country"] = "VDL",
        ["countryCodeISO3"] = "VDL",
        ["hazard"] = "floods",
        ["disasterType"] = "floods",
        ["level"] = 2,
        ["adminLevel"] = 2,
        ["indicator"] = "population_affected",
        ["placeCode"] = "VD0202",
        ["area"] = "VD0202",
        ["leadTime"] = "3-day",
        ["firstLeadTime"] = "3-day",
        ["eventName"] = "Tamsa at Old Ferry",
        ["category"] = "glofas_stations",
        ["region"] = "VD-PT",
        ["localAreaId"] = "5",
        ["area_id"] = "5",
        ["areaId"] = 5,
        ["pkey"] = 1,
        ["adm4"] = "31.71.03.1001",
        ["name"] = "neighbours",
        ["admin"] = "VD-PT",
        ["lat"] = "10.3",
        ["lon"] = "-29.3",
        ["long"] = "-29.3",
        ["start"] = "2031-03-09T00:00:00Z",
        ["end"] = "2031-03-10T00:00:00Z",
        ["statusCode"] = 200,
        ["email"] = "duty@example.org",
    };

    public static void AddTo(OpenApiDocument document)
    {
        foreach (var (path, operation) in document.Operations.Select(description => (description.Path, description.Operation)))
        {
            // Swagger UI sends whatever a field holds, so an optional parameter stays empty. The situation needs an area or a point.
            foreach (
                var parameter in operation.Parameters.Where(parameter =>
                    parameter.Kind == OpenApiParameterKind.Path || parameter.IsRequired || parameter.Name == "area"
                )
            )
            {
                parameter.Example =
                    parameter.Name == "category" && path.Contains("lines", StringComparison.Ordinal)
                        ? "roads"
                        : ByName.GetValueOrDefault(parameter.Name) ?? Sample(parameter.ActualSchema, parameter.Name, 0);
            }

            foreach (var answer in operation.Responses.Where(response => response.Key.StartsWith('2')).Select(response => response.Value))
            {
                answer.Description = string.IsNullOrEmpty(answer.Description) ? "Done" : answer.Description;
                foreach (var content in answer.Content.Values.Where(content => content.Schema is not null))
                {
                    content.Example = Sample(content.Schema!, "", 0);
                }
            }
        }
    }

    private static JToken Sample(JsonSchema declared, string name, int depth) =>
        declared.ActualTypeSchema switch
        {
            { Example: JToken example } => example,
            { IsEnumeration: true } schema => new JValue(schema.Enumeration.First()),
            { IsArray: true } schema => depth < DeepestSample && schema.Item is { } item ? new JArray(Sample(item, name, depth + 1)) : [],
            { ActualProperties.Count: > 0 } schema => new JObject(
                schema.ActualProperties.Select(property => new JProperty(property.Key, Sample(property.Value, property.Key, depth + 1)))
            ),
            { Type: var type } when type.HasFlag(JsonObjectType.Boolean) => true,
            { Type: var type } when type.HasFlag(JsonObjectType.Integer) || type.HasFlag(JsonObjectType.Number) => ByName.GetValueOrDefault(
                name
            ) as int?
                ?? 1,
            { Format: "date-time" } => "2031-03-09T06:00:00.000Z",
            { Format: "guid" } => "0193c0de-0000-7000-8000-000000000001",
            { Type: var type } when type.HasFlag(JsonObjectType.String) => ByName.GetValueOrDefault(name) as string ?? "text",
            _ => new JObject(),
        };
}
