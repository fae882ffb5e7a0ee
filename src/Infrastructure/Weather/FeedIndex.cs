using System.Xml.Linq;
using FloodPlatform.Infrastructure.Alerts;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.Infrastructure.Weather;

/// <param name="Listing">A digest of all that the index says of it; null if that has no id or time by which a change would show.</param>
/// <param name="Embedded">Alerts that the entry itself holds.</param>
internal sealed record FeedEntry(string? Link, string? Id, DateTimeOffset? Published, string? Listing, IReadOnlyList<XElement> Embedded);

/// <summary>Reads an RSS or Atom index of CAP files.</summary>
internal static class FeedIndex
{
    public static IReadOnlyList<FeedEntry> Read(byte[] bytes)
    {
        var root = SafeXml.Load(bytes);
        var entries = root.Name.LocalName switch
        {
            "rss" when root.Children("channel").Any() => root.Children("channel").SelectMany(channel => channel.Children("item")),
            "feed" => root.Children("entry"),
            "RDF" => root.Elements().Where(element => element.Name.LocalName == "item"),
            var other => throw RefusalException.Invalid("body", $"This is not an RSS or Atom feed: its root is <{Wording.Excerpt(other)}>"),
        };
        return [.. entries.Select(Entry)];
    }

    private static FeedEntry Entry(XElement entry)
    {
        var id = entry.Text("guid") ?? entry.Text("id");
        var time = entry.Text("updated") ?? entry.Text("pubDate") ?? entry.Text("published");
        return new FeedEntry(
            Link(entry),
            id,
            AgencyTime.Parse(time),
            (id ?? time) is null ? null : Digest.Of(entry.Value),
            [.. entry.Descendants().Where(CapReader.IsAlert)]
        );
    }

    /// <summary>One that says it is CAP, before one that may be a web page.</summary>
    private static string? Link(XElement entry)
    {
        var links = entry
            .Elements()
            .Where(element => element.Name.LocalName is "link" or "enclosure")
            .Select(link =>
                (
                    Target: ((string?)link.Attribute("href") ?? (string?)link.Attribute("url") ?? link.Value).Trim(),
                    Type: (string?)link.Attribute("type") ?? "",
                    Element: link
                )
            )
            .Where(link => link.Target.Length > 0)
            .ToList();
        return links
            .Find(link =>
                link.Type.Contains("cap", StringComparison.OrdinalIgnoreCase)
                || link.Type.Contains("common-alerting", StringComparison.Ordinal)
            )
            .Target
            ?? links
                .Find(link => link.Element.Name.LocalName == "link" && (string?)link.Element.Attribute("rel") is null or "alternate")
                .Target
            ?? links.FirstOrDefault().Target;
    }
}
