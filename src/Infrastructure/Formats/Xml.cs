using System.Text;
using System.Xml;

namespace FloodPlatform.Infrastructure.Formats;

internal static class Xml
{
    public const string Atom = "http://www.w3.org/2005/Atom";
    public const string Cap12 = "urn:oasis:names:tc:emergency:cap:1.2";

    /// <summary>In UTF-8, and declared so: through a string it would say UTF-16.</summary>
    public static byte[] Document(Action<XmlWriter> write)
    {
        using var bytes = new MemoryStream();
        using (var xml = XmlWriter.Create(bytes, new XmlWriterSettings { Encoding = new UTF8Encoding(false) }))
        {
            write(xml);
        }

        return bytes.ToArray();
    }

    public static XmlWriter Each<T>(this XmlWriter xml, IEnumerable<T> items, Func<T, XmlWriter> write) =>
        items.Aggregate(xml, (_, item) => write(item));

    public static XmlWriter Attribute(this XmlWriter xml, string name, string value)
    {
        xml.WriteAttributeString(name, Legal(value));
        return xml;
    }

    public static XmlWriter Start(this XmlWriter xml, string name)
    {
        xml.WriteStartElement(name);
        return xml;
    }

    public static XmlWriter End(this XmlWriter xml)
    {
        xml.WriteEndElement();
        return xml;
    }

    /// <summary>Writes nothing for null.</summary>
    public static XmlWriter Text(this XmlWriter xml, string name, string? text)
    {
        if (text is not null)
        {
            xml.WriteElementString(name, Legal(text));
        }

        return xml;
    }

    /// <summary>XML has no way to write some characters, and one of them in a name must not take a whole feed down.</summary>
    public static string Legal(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF')
            ? string.Concat(
                text.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune)
            )
            : text;
}
