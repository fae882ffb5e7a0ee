using System.Runtime.CompilerServices;
using System.Text.Json;
using FluentValidation;
using FluentValidation.Results;

namespace FloodPlatform.WebApi.Common;

/// <summary>
/// Turns the loose fields of a wire type into values, and refuses with every bad field at once. A field is
/// named after the property passed in. What is read from a bad field is never used.
/// </summary>
internal sealed class Fields
{
    private const int MostFaults = 50;

    private readonly List<ValidationFailure> _faults = [];
    private readonly List<(string List, int Index)> _within = [];

    private Fields() { }

    public static T Read<T>(Func<Fields, T> read)
    {
        var fields = new Fields();
        var result = read(fields);
        return fields._faults.Count > 0 ? throw new ValidationException(fields._faults) : result;
    }

    public string Text(string? text, [CallerArgumentExpression(nameof(text))] string name = "") =>
        text ?? Fault<string>(name, "is required") ?? "";

    public T Given<T>(T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : struct => value ?? Fault<T>(name, "is required");

    public T Value<T>(string? text, [CallerArgumentExpression(nameof(text))] string name = "")
        where T : ITextValue<T> =>
        text is null ? Fault<T>(name, "is required")
        : T.TryParse(text, out var value) ? value
        : Fault<T>(name, $"must be {T.Expected}, not '{Wording.Excerpt(text)}'");

    public T? Optional<T>(string? text, [CallerArgumentExpression(nameof(text))] string name = "")
        where T : struct, ITextValue<T> => string.IsNullOrEmpty(text) ? null : Value<T>(text, name);

    /// <summary>A name of the enum, in words and in any case.</summary>
    public T? Choice<T>(string? text, [CallerArgumentExpression(nameof(text))] string name = "")
        where T : struct, Enum =>
        text is null
            ? null
            : Enum.GetValues<T>()
                .Cast<T?>()
                .FirstOrDefault(value => value!.Value.ToWords().Equals(text, StringComparison.OrdinalIgnoreCase))
                ?? Fault<T?>(name, $"must be one of {string.Join(", ", Enum.GetValues<T>().Select(value => value.ToWords()))}");

    public DateTimeOffset? Time(string? text, [CallerArgumentExpression(nameof(text))] string name = "") =>
        string.IsNullOrEmpty(text)
            ? null
            : WireTime.Parse(text) ?? Fault<DateTimeOffset?>(name, $"must be {WireTime.Expected}, not '{Wording.Excerpt(text)}'");

    public IReadOnlyList<TOut> Each<TIn, TOut>(
        IReadOnlyList<TIn?>? items,
        Func<TIn, TOut> read,
        [CallerArgumentExpression(nameof(items))] string name = ""
    )
    {
        var results = new List<TOut>(items?.Count ?? Fault<int>(name, "is required"));
        for (var index = 0; index < items?.Count && _faults.Count < MostFaults; index++)
        {
            _within.Add((name, index));
            results.Add(items[index] is { } item ? read(item) : Fault<TOut>("", "must not be null"));
            _within.RemoveAt(_within.Count - 1);
        }

        return results;
    }

    public IReadOnlyList<T> Values<T>(IReadOnlyList<string?>? texts, [CallerArgumentExpression(nameof(texts))] string name = "")
        where T : ITextValue<T> => Each(texts, text => Value<T>(text, ""), name);

    public T Fault<T>(string name, string cause)
    {
        if (_faults.Count < MostFaults)
        {
            var path = string.Join(
                    '.',
                    _within.Select(step => FormattableString.Invariant($"{WireName(step.List)}[{step.Index}]")).Append(WireName(name))
                )
                .Trim('.');
            _faults.Add(new ValidationFailure(path, $"{path} {cause}"));
        }

        return default!;
    }

    /// <summary>From an expression such as <c>item.PlaceCode ?? other</c>.</summary>
    private static string WireName(string expression) => JsonNamingPolicy.CamelCase.ConvertName(expression.Split(' ')[0].Split('.')[^1]);
}
