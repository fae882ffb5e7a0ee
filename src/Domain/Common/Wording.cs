using System.Globalization;

namespace FloodPlatform.Domain.Common;

/// <summary>Keeps messages short, however much the sender got wrong.</summary>
public static class Wording
{
    private const int ExcerptLength = 60;
    private const int ListedItems = 20;

    public static string Excerpt(string text) => Excerpt(text, ExcerptLength);

    /// <summary>At most this long, never cut inside a character, and without the NUL that PostgreSQL cannot store.</summary>
    public static string Excerpt(string text, int length) =>
        (text.Length <= length ? text : text[..(length - (char.IsLowSurrogate(text[length - 1]) ? 2 : 1))] + "…").Replace('\0', '\uFFFD');

    public static string List(IReadOnlyCollection<string> items)
    {
        var listed = string.Join(", ", items.Take(ListedItems).Select(item => Excerpt(item)));
        return items.Count <= ListedItems
            ? listed
            : string.Create(CultureInfo.InvariantCulture, $"{listed} and {items.Count - ListedItems} more");
    }
}
