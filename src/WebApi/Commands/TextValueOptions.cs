using System.CommandLine;

namespace FloodPlatform.WebApi.Commands;

internal static class TextValueOptions
{
    /// <summary>A wrong value is wrong usage, and is refused before the database is opened.</summary>
    public static Option<T> Required<T>(string name)
        where T : ITextValue<T> =>
        new(name)
        {
            Description = string.Concat(T.Expected[..1].ToUpperInvariant(), T.Expected.AsSpan(1)),
            Required = true,
            CustomParser = result =>
            {
                if (!T.TryParse(result.Tokens[0].Value, out var value))
                {
                    result.AddError($"{name} must be {T.Expected}.");
                }

                return value;
            },
        };
}
