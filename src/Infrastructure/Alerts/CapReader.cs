using System.Text;
using System.Xml.Linq;
using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.Infrastructure.Alerts;

/// <summary>Reads CAP 1.1 and 1.2 leniently: a fault against the schema is a note, not a reason to lose a warning.</summary>
internal sealed class CapReader : ICapReader
{
    private const int MostInfos = 1000;
    private const int LongestLanguage = 35;

    public static bool IsAlert(XElement element) =>
        element.Name.LocalName == "alert"
        && (
            element.Name.NamespaceName.StartsWith("urn:oasis:names:tc:emergency:cap:", StringComparison.Ordinal)
            || element is { Parent: null, Name.NamespaceName: "" }
        );

    public static T Choice<T>(string? text)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .FirstOrDefault(value => value.ToString().Equals(text == "Very Likely" ? "Likely" : text, StringComparison.OrdinalIgnoreCase));

    /// <summary>An alert inside another document is kept as a document of its own.</summary>
    public static CapReading Read(IEnumerable<XElement> alerts, byte[]? whole)
    {
        var (documents, notes) = (new List<CapDocument>(), new List<string>());
        foreach (var alert in alerts)
        {
            try
            {
                documents.Add(
                    new CapDocument(
                        Message(alert, notes),
                        alert.Parent is null ? whole : Encoding.UTF8.GetBytes(alert.ToString(SaveOptions.DisableFormatting))
                    )
                );
            }
            catch (Exception exception) when (exception is RefusalException or ArgumentException)
            {
                notes.Add(exception.Message);
            }
        }

        return documents.Count > 0
            ? new CapReading(documents, [.. notes.Distinct().Take(50)])
            : throw RefusalException.Invalid("body", notes.Count > 0 ? notes[^1] : "The document holds no CAP alert");
    }

    public CapReading Read(byte[] bytes) => Read(SafeXml.Load(bytes).DescendantsAndSelf().Where(IsAlert), bytes);

    private static CapMessage Message(XElement alert, List<string> notes)
    {
        var id = new MessageId(
            alert.Text("sender") ?? throw Unidentified("sender"),
            alert.Text("identifier") ?? throw Unidentified("identifier"),
            Time(alert, "sent", notes) ?? throw Unidentified("sent")
        );
        var references = (alert.Text("references") ?? "")
            .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(text => Reference(text, notes))
            .OfType<MessageId>();
        var infos = alert.Children("info").ToList();
        return infos.Count > MostInfos
            ? throw RefusalException.Invalid("body", "An alert may have at most 1,000 info blocks")
            : new CapMessage(
                id,
                Level<CapStatus>(alert, "status", notes),
                Level<CapMessageType>(alert, "msgType", notes),
                "Public".Equals(alert.Text("scope"), StringComparison.OrdinalIgnoreCase),
                [.. references],
                infos.ConvertAll(info => Info(info, notes))
            );

        static RefusalException Unidentified(string element) =>
            RefusalException.Invalid("body", $"An alert has no readable {element}, so it cannot be told from others");
    }

    private static MessageId? Reference(string text, List<string> notes)
    {
        if (text.Split(',') is [var sender, .. var identifier, var sent] && identifier.Length > 0 && AgencyTime.Parse(sent) is { } time)
        {
            return new MessageId(sender, string.Join(',', identifier), time);
        }

        notes.Add($"The reference '{Wording.Excerpt(text)}' is not sender,identifier,sent");
        return null;
    }

    private static CapInfo Info(XElement info, List<string> notes)
    {
        var areas = info.Children("area").Select(area => CapArea.Read(area, notes)).ToList();

        // DWD draws the warned outline once, and then lists every cell that it touches.
        var isDrawnWhole = areas.Exists(area => area is { Description: CapArea.DwdOutline, Parts.Count: > 0 });
        var language = info.Text("language") is { Length: <= LongestLanguage } tag ? tag : "en-US";
        return new CapInfo(
            language,
            info.Text("event") ?? "",
            Level<Severity>(info, "severity", notes),
            Level<Urgency>(info, "urgency", notes),
            Level<Certainty>(info, "certainty", notes)
        )
        {
            Category = info.Text("category"),
            ResponseTypes = [.. info.Texts("responseType")],
            Effective = Time(info, "effective", notes),
            Onset = Time(info, "onset", notes),
            Expires = Time(info, "expires", notes),
            SenderName = info.Text("senderName"),
            Headline = info.Text("headline"),
            Description = info.Text("description"),
            Instruction = info.Text("instruction"),
            Web = info.Text("web"),
            EventCodes = CapArea.Pairs(info, "eventCode"),
            Parameters = CapArea.Pairs(info, "parameter"),
            AreaDescription = areas
                .Select(area => area.Description)
                .Where(text => text is not (null or CapArea.DwdOutline))
                .Distinct()
                .ToList()
                is [_, ..] names
                ? string.Join("; ", names)
                : null,
            Geocodes = [.. areas.SelectMany(area => area.Geocodes).Distinct()],
            UnplacedCodes = isDrawnWhole
                ? []
                : [.. areas.Where(area => area.Parts.Count == 0).SelectMany(area => area.Geocodes).Select(code => code.Value).Distinct()],
            Shape = CapArea.Join(areas),
        };
    }

    private static T Level<T>(XElement parent, string name, List<string> notes)
        where T : struct, Enum
    {
        var (text, value) = (parent.Text(name), Choice<T>(parent.Text(name)));
        if (!value.ToString().Equals(text, StringComparison.OrdinalIgnoreCase))
        {
            notes.Add($"{name} '{Wording.Excerpt(text ?? "")}' is read as {value}");
        }

        return value;
    }

    private static DateTimeOffset? Time(XElement parent, string name, List<string> notes)
    {
        var time = AgencyTime.Parse(parent.Text(name));
        if (time is null && parent.Text(name) is { } text)
        {
            notes.Add($"{name} '{Wording.Excerpt(text)}' is not a time");
        }

        return time;
    }
}
