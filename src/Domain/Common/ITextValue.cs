using System.Diagnostics.CodeAnalysis;

namespace FloodPlatform.Domain.Common;

/// <summary>A value that travels and is stored as the text its <c>ToString</c> gives.</summary>
public interface ITextValue<TSelf>
    where TSelf : ITextValue<TSelf>
{
    /// <summary>Completes the sentence "must be ...".</summary>
    static abstract string Expected { get; }

    static abstract bool TryParse(string text, [MaybeNullWhen(false)] out TSelf value);
}

public static class TextValue
{
    public static T Parse<T>(string text, string field = "value")
        where T : ITextValue<T> =>
        T.TryParse(text, out var value)
            ? value
            : throw RefusalException.Invalid(field, $"{field} must be {T.Expected}, not '{Wording.Excerpt(text)}'");
}
