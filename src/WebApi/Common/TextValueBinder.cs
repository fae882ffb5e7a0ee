using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Assets;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Infrastructure.Formats;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace FloodPlatform.WebApi.Common;

/// <summary>Binds the domain's value types from a path or a query.</summary>
internal sealed class TextValueBinder : IModelBinderProvider
{
    /// <summary>In a path these name a resource, so an unknown one is a 404.</summary>
    private static readonly Type[] Resources = [typeof(CountryCode), typeof(Hazard), typeof(PointCategory), typeof(LineCategory)];

    public IModelBinder? GetBinder(ModelBinderProviderContext context) =>
        context.Metadata.UnderlyingOrModelType is var type && TextValueJsonConverter.IsTextValue(type)
            ? (IModelBinder)Activator.CreateInstance(typeof(Binder<>).MakeGenericType(type))!
            : null;

    private sealed class Binder<T> : IModelBinder
        where T : ITextValue<T>
    {
        public Task BindModelAsync(ModelBindingContext bindingContext)
        {
            var (name, inPath) = (bindingContext.ModelName, bindingContext.BindingSource == BindingSource.Path);
            if (bindingContext.ValueProvider.GetValue(name).FirstValue is not { Length: > 0 } text)
            {
                return Task.CompletedTask;
            }

            // Routing decodes every escape in a path but the slash's.
            text = inPath ? text.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase) : text;
            bindingContext.Result =
                inPath && Resources.Contains(typeof(T)) && !T.TryParse(text, out _)
                    ? throw RefusalException.NotFound($"There is no {name} '{Wording.Excerpt(text)}'; it must be {T.Expected}")
                    : ModelBindingResult.Success(TextValue.Parse<T>(text, name));
            return Task.CompletedTask;
        }
    }
}
