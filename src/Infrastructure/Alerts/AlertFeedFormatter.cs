using System.Globalization;
using System.Xml;
using FloodPlatform.Application.Alerts;
using FloodPlatform.Infrastructure.Formats;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace FloodPlatform.Infrastructure.Alerts;

/// <param name="Root">The address of /v1/alerts, which may be just that path.</param>
public sealed record AlertFeed(IssuedAlerts Alerts, string Root, DateTimeOffset Now);

/// <summary>An index of CAP documents, as Atom or RSS.</summary>
public sealed class AlertFeedFormatter : OutputFormatter
{
    public const string Atom = "application/atom+xml; charset=utf-8";
    public const string Rss = "application/rss+xml; charset=utf-8";

    public AlertFeedFormatter()
    {
        SupportedMediaTypes.Add(Atom);
        SupportedMediaTypes.Add(Rss);
    }

    public override async Task WriteResponseBodyAsync(OutputFormatterWriteContext context)
    {
        var (feed, isAtom) = ((AlertFeed)context.Object!, context.ContentType.StartsWith("application/atom", StringComparison.Ordinal));
        await context.HttpContext.Response.Body.WriteAsync(
            Xml.Document(xml => (isAtom ? (Action<XmlWriter, AlertFeed>)WriteAtom : WriteRss)(xml, feed)),
            context.HttpContext.RequestAborted
        );
    }

    protected override bool CanWriteType(Type? type) => type == typeof(AlertFeed);

    private static void WriteAtom(XmlWriter xml, AlertFeed feed)
    {
        var (issuer, items) = feed.Alerts;
        xml.WriteStartElement("feed", Xml.Atom);
        xml.Text("id", $"{issuer.FeedId}/alerts")
            .Text("title", Title(feed))
            .Text("updated", Updated(feed).ToIso())
            .Start("author")
            .Text("name", issuer.AuthorName)
            .End()
            .Start("link")
            .Attribute("rel", "self")
            .Attribute("href", $"{feed.Root}/feed.atom")
            .End()
            .Each(items, item => xml.Start("entry")
                    .Text("id", Id(item))
                    .Text("title", item.Title)
                    .Text("updated", item.Message.Sent.ToIso())
                    // Some readers look for the link of type CAP, and others pass over any whose type is not HTML.
                    .Start("link")
                    .Attribute("href", Link(feed, item))
                    .End()
                    .Start("link")
                    .Attribute("rel", "alternate")
                    .Attribute("type", "application/cap+xml")
                    .Attribute("href", Link(feed, item))
                    .End()
                    .Start("category")
                    .Attribute("term", item.Type.ToString())
                    .End()
                    .End())
            .End();
    }

    private static void WriteRss(XmlWriter xml, AlertFeed feed) =>
        xml.Start("rss")
            .Attribute("version", "2.0")
            .Start("channel")
            .Text("title", Title(feed))
            .Text("link", feed.Alerts.Issuer.Web)
            .Text("description", "Flood and forecast alerts in the Common Alerting Protocol")
            .Text("language", "en")
            .Text("pubDate", Updated(feed).ToString("r", CultureInfo.InvariantCulture))
            .Each(feed.Alerts.Items, item =>
            {
                xml.Start("item")
                    .Text("title", item.Title)
                    .Text("link", Link(feed, item))
                    .Text("category", item.Type.ToString())
                    .Text("pubDate", item.Message.Sent.ToString("r", CultureInfo.InvariantCulture))
                    .Start("guid")
                    .Attribute("isPermaLink", "false")
                    .WriteString(item.Message.Identifier);
                return xml.End().End();
            })
            .End()
            .End();

    private static string Title(AlertFeed feed) => $"{feed.Alerts.Issuer.AuthorName} alerts";

    private static DateTimeOffset Updated(AlertFeed feed) =>
        feed.Alerts.Items is [var newest, ..] ? newest.Message.Sent : feed.Now.CutTo(TimeSpan.FromDays(1));

    private static string Id(FeedItem item) => $"urn:floodplatform:alert:{item.Message.Identifier}";

    private static string Link(AlertFeed feed, FeedItem item) => FormattableString.Invariant($"{feed.Root}/{item.Id}.xml");
}
