using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.WebUtilities;

namespace FloodPlatform.WebApi.Floods;

/// <summary>Refuses a query parameter that the action does not take, or that is empty or repeated.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class StrictQueryAttribute : Attribute, IActionFilter
{
    public void OnActionExecuting(ActionExecutingContext context)
    {
        var allowed = context
            .ActionDescriptor.Parameters.Where(parameter => parameter.BindingInfo?.BindingSource == BindingSource.Query)
            .Select(parameter => parameter.BindingInfo!.BinderModelName ?? parameter.Name)
            .ToList();
        var seen = new HashSet<string>();
        foreach (var pair in new QueryStringEnumerable(context.HttpContext.Request.QueryString.Value))
        {
            var key = pair.DecodeName().ToString();
            var fault =
                !allowed.Contains(key) ? "is not allowed"
                : pair.DecodeValue().Span.IsWhiteSpace() ? "is not allowed to be empty"
                : !seen.Add(key) ? "must be given once"
                : null;
            if (fault is not null)
            {
                throw RefusalException.Invalid(key, $"\"{key}\" {fault}");
            }
        }
    }

    public void OnActionExecuted(ActionExecutedContext context) { }
}
