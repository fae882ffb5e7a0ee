using System.Text;
using System.Xml;

namespace FloodPlatform.Infrastructure.Formats;

internal static class Xml
{
    public const string Atom = "http://www.w3.org/2005/Atom";
    public const string Cap12 = "urn:oasis:names:tc:emergency:cap:1.2";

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
            ? string.Concat(text.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune))
            : text;
}
