using System.Xml;
using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.Infrastructure.Alerts;

/// <summary>Writes CAP 1.2, in the order of its schema.</summary>
internal sealed class CapWriter : ICapWriter
{
    public byte[] Write(CapMessage message, IReadOnlyList<Shape> outlines, TimeZoneInfo zone) =>
        Xml.Document(xml =>
        {
            xml.WriteStartElement("alert", Xml.Cap12);
            xml.Text("identifier", message.Id.Identifier)
                .Text("sender", message.Id.Sender)
                .Text("sent", CapText.Time(message.Id.Sent, zone))
                .Text("status", message.Status.ToString())
                .Text("msgType", message.Type.ToString())
                .Text("scope", "Public")
                .Text("note", message.Note)
                .Text(
                    "references",
                    message.References.Count == 0
                        ? null
                        : string.Join(' ', message.References.Select(id => $"{id.Sender},{id.Identifier},{CapText.Time(id.Sent, zone)}"))
                );
            foreach (var info in message.Infos)
            {
                Write(xml, info, outlines, zone);
            }

            xml.End();
        });

    private static void Write(XmlWriter xml, CapInfo info, IReadOnlyList<Shape> outlines, TimeZoneInfo zone)
    {
        xml.Start("info")
            .Text("language", info.Language)
            .Text("category", info.Category)
            .Text("event", Plain(info.Event))
            .Each(info.ResponseTypes, type => xml.Text("responseType", type))
            .Text("urgency", info.Urgency.ToString())
            .Text("severity", info.Severity.ToString())
            .Text("certainty", info.Certainty.ToString())
            .Text("effective", Time(info.Effective))
            .Text("onset", Time(info.Onset))
            .Text("expires", Time(info.Expires))
            .Text("senderName", Plain(info.SenderName))
            .Text("headline", Plain(info.Headline))
            .Text("description", Plain(info.Description))
            .Text("instruction", info.Instruction)
            .Text("web", new Uri(info.Web!).AbsoluteUri)
            .Text("contact", Plain(info.SenderName))
            .Each(info.Parameters, pair => Pair("parameter", pair))
            .Start("area")
            .Text("areaDesc", Plain(info.AreaDescription))
            .Each(CoveringOutline.Of(outlines), polygon => xml.Text("polygon", polygon))
            .Each(info.Geocodes, pair => Pair("geocode", pair))
            .End()
            .End();

        string? Time(DateTimeOffset? instant) => instant is { } given ? CapText.Time(given, zone) : null;

        XmlWriter Pair(string name, NamedValue pair) => xml.Start(name).Text("valueName", pair.Name).Text("value", pair.Value).End();
    }

    /// <summary>CAP text may hold no markup, even escaped: its readers put it into web pages.</summary>
    private static string? Plain(string? text) => text?.Replace('<', '‹').Replace('>', '›');
}
