using System.Text.RegularExpressions;
using FluentValidation;
using FluentValidation.Results;

namespace FloodPlatform.WebApi.Common;

/// <summary>Puts what MVC could not bind into words for somebody who does not know our types.</summary>
internal static partial class BindingFaults
{
    public static IActionResult Throw(ActionContext context)
    {
        var failures = context.ModelState.SelectMany(entry => entry.Value!.Errors, (entry, error) => Describe(entry.Key, error.ErrorMessage)).ToList();

        // Of a failure to read a form, MVC keeps only the message.
        throw Saying("body too large") is { } tooLarge ? new RefusalException(Refusal.TooLarge, tooLarge)
            : (Saying("No space left on device") ?? Saying("not enough space on the disk")) is { } full ? new StorageUnavailableException("The disk that buffers uploads is full", new IOException(full))
            : new ValidationException(failures);

        string? Saying(string words) => failures.Select(failure => failure.ErrorMessage).FirstOrDefault(message => message.Contains(words, StringComparison.Ordinal));
    }

    private static ValidationFailure Describe(string key, string message)
    {
        var field = key.TrimStart('$', '.') is { Length: > 0 } path ? path : "body";
        var cause = Mismatch().Match(message) is { Success: true } mismatch ? $"must be {Expected(mismatch.Groups["type"].Value)}" : message;
        return new ValidationFailure(field, cause.StartsWith("must ", StringComparison.Ordinal) ? $"{field} {cause}" : $"{field}: {cause}");
    }

    private static string Expected(string type) => Regex.Replace(type, @"^System\.Nullable`1\[(.*)\]$", "$1", RegexOptions.NonBacktracking) switch
    {
        "System.String" => "text",
        "System.Boolean" => "true or false",
        "System.Int32" or "System.Int64" => "a whole number",
        "System.Guid" => "a UUID",
        var name when name.Contains("List`", StringComparison.Ordinal) && !name.Contains("Dictionary`", StringComparison.Ordinal) => "a list",
        _ => "an object with the documented fields",
    };

    [GeneratedRegex(@"could not be converted to (?<type>\S+)\. Path")]
    private static partial Regex Mismatch();
}
