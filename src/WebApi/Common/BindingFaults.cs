using FluentValidation;
using FluentValidation.Results;

namespace FloodPlatform.WebApi.Common;

/// <summary>Puts what MVC could not bind into words for somebody who does not know our types.</summary>
internal static class BindingFaults
{
    public static IActionResult Throw(ActionContext context)
    {
        var failures = context
            .ModelState.SelectMany(entry => entry.Value!.Errors, (entry, error) => Describe(entry.Key, error.ErrorMessage))
            .ToList();

        // Of a failure to read a form, MVC keeps only the message.
        throw Saying("body too large") is { } tooLarge ? new RefusalException(Refusal.TooLarge, tooLarge)
        : (Saying("No space left on device") ?? Saying("not enough space on the disk")) is { } full
            ? new StorageUnavailableException("The disk that buffers uploads is full", new IOException(full))
        : new ValidationException(failures);

        string? Saying(string words) =>
            failures.Select(failure => failure.ErrorMessage).FirstOrDefault(message => message.Contains(words, StringComparison.Ordinal));
    }

    private static ValidationFailure Describe(string key, string message)
    {
        var field = key.TrimStart('$', '.') is { Length: > 0 } path ? path : "body";
        var cause =
            message.Contains("could not be converted to", StringComparison.Ordinal) ? "must have the type that /swagger gives for it"
            : message.StartsWith("'0xFF'", StringComparison.Ordinal) || message.StartsWith("'0xFE'", StringComparison.Ordinal)
                ? "must be UTF-8, and this is UTF-16"
            : message;
        return new ValidationFailure(field, cause.StartsWith("must ", StringComparison.Ordinal) ? $"{field} {cause}" : $"{field}: {cause}");
    }
}
