using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace FloodPlatform.WebApi.Common;

/// <summary>
/// Wire types are checked as they become requests, and requests by FluentValidation. MVC would walk each of an
/// upload's thousands of items even with no rule to apply.
/// </summary>
internal sealed class NoModelValidation : IObjectModelValidator
{
    public void Validate(ActionContext actionContext, ValidationStateDictionary? validationState, string prefix, object? model)
    {
        foreach (var entry in actionContext.ModelState.Values.Where(entry => entry.ValidationState == ModelValidationState.Unvalidated))
        {
            entry.ValidationState = ModelValidationState.Skipped;
        }
    }
}
