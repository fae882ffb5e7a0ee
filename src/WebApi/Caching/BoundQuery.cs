using System.Reflection;
using System.Runtime.CompilerServices;
using FloodPlatform.WebApi.Floods;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.WebUtilities;

namespace FloodPlatform.WebApi.Caching;

/// <summary>The part of a query that an action reads, so that a made-up parameter cannot make it build its answer again.</summary>
internal static class BoundQuery
{
    private static readonly ConditionalWeakTable<ActionDescriptor, HashSet<string>> Names = [];

    public static string? Of(ActionContext context)
    {
        var query = context.HttpContext.Request.QueryString.Value;
        if (string.IsNullOrEmpty(query) || context.ActionDescriptor.EndpointMetadata.Any(item => item is StrictQueryAttribute))
        {
            return query;
        }

        var (names, kept) = (Names.GetValue(context.ActionDescriptor, NamesIn), new List<string>());
        foreach (var pair in new QueryStringEnumerable(query))
        {
            // MVC also binds events[0] and paging.limit.
            if (names.Contains(pair.DecodeName().ToString().Split('[', '.')[0]))
            {
                kept.Add($"{pair.EncodedName}={pair.EncodedValue}");
            }
        }

        return kept.Count == 0 ? "" : "?" + string.Join('&', kept);
    }

    private static HashSet<string> NamesIn(ActionDescriptor action) =>
        action
            .Parameters.SelectMany(parameter =>
                parameter
                    .ParameterType.GetProperties()
                    .Select(property => property.GetCustomAttribute<FromQueryAttribute>()?.Name)
                    .Append(parameter.BindingInfo?.BinderModelName ?? parameter.Name)
            )
            .OfType<string>()
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
}
