using System.Text;
using System.Xml;
using FloodPlatform.Application.Floods;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Infrastructure.Formats;
using Microsoft.AspNetCore.Mvc.Formatters;

namespace FloodPlatform.Infrastructure.Floods;

/// <summary>The flooded areas as an Atom feed of CAP alerts, as of <paramref name="Now"/>.</summary>
public sealed record FloodFeed(FloodMap Map, DateTimeOffset Now);

public sealed class FloodFeedFormatter : OutputFormatter
{
    public const string MediaType = "application/atom+xml";

    private static readonly TimeSpan Validity = TimeSpan.FromHours(6);

    public FloodFeedFormatter() => SupportedMediaTypes.Add(MediaType);

    public override void WriteResponseHeaders(OutputFormatterWriteContext context) =>
        context.HttpContext.Response.ContentType = "text/xml; charset=utf-8";

    public override async Task WriteResponseBodyAsync(OutputFormatterWriteContext context)
    {
        using var buffer = new MemoryStream();
        Write((FloodFeed)context.Object!, buffer);
        await context.HttpContext.Response.Body.WriteAsync(
            buffer.GetBuffer().AsMemory(0, (int)buffer.Length),
            context.HttpContext.RequestAborted
        );
    }

    protected override bool CanWriteType(Type? type) => type == typeof(FloodFeed);

    private static void Write(FloodFeed feed, Stream stream)
    {
        var flooded = feed.Map.Areas.Where(area => area.Flood is not null).ToList();
        var (issuer, zone) = feed.Map.Atlas.AuthorityOver(feed.Map.Region, flooded.Select(area => area.Area));
        stream.Write("""<?xml version="1.0"?>"""u8);
        using var xml = XmlWriter.Create(stream, new XmlWriterSettings { OmitXmlDeclaration = true, Encoding = new UTF8Encoding(false) });
        xml.WriteStartElement("feed", Xml.Atom);
        xml.Text("id", issuer.FeedId).Text("title", issuer.FeedTitle).Text("updated", CapText.Time(feed.Now, zone));
        xml.Start("author").Text("name", issuer.AuthorName).Text("uri", issuer.Web).End();
        foreach (var (area, flood) in flooded)
        {
            WriteEntry(xml, feed, area, flood!);
        }

        xml.End();
    }

    private static void WriteEntry(XmlWriter xml, FloodFeed feed, Area area, CurrentFlood flood)
    {
        var atlas = feed.Map.Atlas;
        var authority = atlas.AuthorityOver(area);
        var (issuer, zone, name, parent) = (authority.Issuer, authority.Zone, area.Label, atlas.ParentName(area));
        var sent = CapText.Time(flood.ReportedAt, zone);
        var suffix =
            (area.Name is null || atlas.HasNamesake(area) ? FormattableString.Invariant($".a{area.Id}") : "")
            + (flood.EarlierInSecond > 0 ? FormattableString.Invariant($".{flood.EarlierInSecond + 1}") : "");
        var identifier = Escape($"{parent}.{name}.{sent}".Replace(' ', '_')) + suffix;
        var localTime = $"{authority.Format(flood.ReportedAt, "HH:mm")} {authority.ZoneName(flood.ReportedAt)}";

        xml.Start("entry")
            .Text("id", $"{issuer.FeedId}?parent_name={Escape(parent ?? "")}&area_name={Escape(name)}&time={sent}{suffix}")
            .Text("title", $"{identifier} Flood Affected Area")
            .Text("updated", sent)
            .Start("content")
            .Attribute("type", "text/xml");
        xml.WriteStartElement("alert", Xml.Cap12);
        xml.Text("identifier", identifier)
            .Text("sender", issuer.Sender)
            .Text("sent", sent)
            .Text("status", "Actual")
            .Text("msgType", "Alert")
            .Text("scope", "Public");
        xml.Start("info")
            .Text("category", "Met")
            .Text("event", "FLOODING")
            .Text("urgency", "Immediate")
            .Text("severity", flood.State.ToString())
            .Text("certainty", "Observed")
            .Text("expires", CapText.Time(feed.Now + Validity, zone))
            .Text("senderName", issuer.SenderName)
            .Text("headline", "FLOOD WARNING")
            .Text("description", $"AT {localTime} THE {issuer.SenderName} OBSERVED {LevelText(flood.State)} IN {Join(parent, name)}.")
            .Text("web", issuer.Web)
            .Start("area")
            .Text("areaDesc", Join(name, parent));
        foreach (var polygon in CapText.OuterRings(area.Shape))
        {
            xml.Text("polygon", polygon + " ");
        }

        xml.End().End().End().End().End();
    }

    private static string Join(params string?[] names) => string.Join(", ", names.OfType<string>());

    private static string Escape(string text) =>
        Uri.EscapeDataString(text)
            .Replace("%3A", ":", StringComparison.Ordinal)
            .Replace("%2B", "+", StringComparison.Ordinal)
            .Replace("%2F", "/", StringComparison.Ordinal);

    private static string LevelText(FloodState state) =>
        state switch
        {
            FloodState.Minor => "FLOODING OF BETWEEN 10 and 70 CENTIMETERS",
            FloodState.Moderate => "FLOODING OF BETWEEN 71 and 150 CENTIMETERS",
            FloodState.Severe => "FLOODING OF OVER 150 CENTIMETERS",
            _ => "AN UNKNOWN LEVEL OF FLOODING - USE CAUTION -",
        };
}
