using System.Globalization;
using System.Xml.Linq;
using System.Xml.Schema;
using NetTopologySuite.Geometries;

namespace FloodPlatform.WebApi.Tests.Alerts;

/// <summary>One of our CAP documents, read without the product's reader.</summary>
public sealed record IssuedCap(XDocument Document)
{
    public string this[string name] => All(name).FirstOrDefault() ?? "";

    public string Triple => $"{this["sender"]},{this["identifier"]},{this["sent"]}";

    public string[] References => this["references"].Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public Geometry Outline =>
        new MultiPolygon([
            .. All("polygon")
                .Select(ring => new Polygon(
                    new LinearRing([
                        .. ring.Split(' ')
                            .Select(pair => pair.Split(',').Select(number => double.Parse(number, CultureInfo.InvariantCulture)).ToArray())
                            .Select(pair => new Coordinate(pair[1], pair[0])),
                    ])
                )),
        ]);

    /// <summary>What the feed links to, oldest first.</summary>
    public static async Task<List<IssuedCap>> InFeedAsync(Api api)
    {
        var links = XDocument
            .Parse((await api.Send("GET", "/v1/alerts/feed.rss")).Expect(200).Text)
            .Descendants("item")
            .Select(item => new Uri(item.Element("link")!.Value).AbsolutePath);
        return
        [
            .. await Task.WhenAll(
                links
                    .Reverse()
                    .Select(async path => new IssuedCap(XDocument.Load(new MemoryStream((await api.Send("GET", path)).Expect(200).Bytes))))
            ),
        ];
    }

    public IEnumerable<string> All(string name) =>
        Document.Descendants(Document.Root!.Name.Namespace + name).Select(element => element.Value);

    public DateTimeOffset Time(string name) => DateTimeOffset.Parse(this[name], CultureInfo.InvariantCulture);

    /// <summary>The schema, where it is at hand, and what the standard and aggregators demand beyond it.</summary>
    public void ShouldObeyTheRules(IReadOnlyCollection<IssuedCap> all)
    {
        foreach (var folder in Samples.Folder)
        {
            var schemas = new XmlSchemaSet();
            schemas.Add(XmlSchema.Read(System.Xml.XmlReader.Create(Path.Combine(folder, "cap", "CAP-v1.2.xsd")), null)!);
            Document.Validate(schemas, null);
        }

        Assert.That(
            ((string[])["sent", "effective", "onset", "expires"]).SelectMany(All),
            Is.All.Match(@"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[-+]\d\d:\d\d$").And.None.EndsWith("+00:00")
        );
        Assert.That((string[])[this["identifier"], this["sender"]], Is.All.Match(@"^[^\s,<&]+$"));
        Assert.That(
            ((string[])["description", "senderName", "instruction", "responseType", "contact", "areaDesc", "polygon"]).Select(name =>
                this[name]
            ),
            Is.All.Not.Empty.And.None.Match("[<>]")
        );
        Assert.That(this["headline"], Has.Length.InRange(1, 139).And.Not.EqualTo(this["description"]).And.Not.Match("[<>]"));
        Assert.That(Uri.IsWellFormedUriString(this["web"], UriKind.Absolute));
        Assert.That(Time("effective"), Is.InRange(Time("sent"), Time("expires")));
        Assert.That((Outline.IsValid, Outline.NumPoints <= 500), Is.EqualTo((true, true)));

        var earlier = all.TakeWhile(other => other != this)
            .Where(other => other["identifier"].Split('.')[0] == this["identifier"].Split('.')[0])
            .ToList();
        Assert.That(this["msgType"] == "Alert", Is.EqualTo(References.Length == 0));
        Assert.That(
            References,
            Is.SubsetOf(earlier.Select(other => other.Triple))
                .And.SupersetOf(earlier.Where(other => other.Time("expires") > Time("sent")).Select(other => other.Triple))
        );
        Assert.That(earlier.Select(other => other.Time("sent")), Is.All.AtMost(Time("sent")));
    }
}
