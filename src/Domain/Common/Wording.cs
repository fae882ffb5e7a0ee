using System.Globalization;

namespace FloodPlatform.Domain.Common;

/// <summary>Keeps messages short, however much the sender got wrong.</summary>
public static class Wording
{
    private const int ExcerptLength = 60;
    private const int ListedItems = 20;

    public static string Excerpt(string text) =>
        text.Length <= ExcerptLength ? text : string.Concat(text.EnumerateRunes().Take(ExcerptLength)) + "…";

    public static string List(IReadOnlyCollection<string> items)
    {
        var listed = string.Join(", ", items.Take(ListedItems).Select(Excerpt));
        return items.Count <= ListedItems
            ? listed
            : string.Create(CultureInfo.InvariantCulture, $"{listed} and {items.Count - ListedItems} more");
    }
}
