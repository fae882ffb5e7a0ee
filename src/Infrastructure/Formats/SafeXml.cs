using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>Reads XML from outside: from its bytes, in the encoding it declares, with no DTD and at a bounded depth.</summary>
internal static class SafeXml
{
    private const int Deepest = 64;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        CheckCharacters = false,
        IgnoreComments = true,
    };

    static SafeXml() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static XElement Load(byte[] bytes)
    {
        // Templates leave blank lines ahead of the declaration, where XML allows none.
        var start = bytes.AsSpan().IndexOfAnyExcept(" \t\r\n"u8) is > 0 and var first && bytes[first] == '<' ? first : 0;
        try
        {
            using (var scan = Open())
            {
                while (scan.Read())
                {
                    if (scan.Depth > Deepest)
                    {
                        throw new XmlException("its elements nest too deeply");
                    }
                }
            }

            using var reader = Open();
            return XElement.Load(reader, LoadOptions.PreserveWhitespace);
        }
        catch (Exception exception)
            when (exception is XmlException or ArgumentException or InvalidOperationException or NotSupportedException)
        {
            var cause = exception.Message.Contains("DTD is prohibited", StringComparison.Ordinal)
                ? "it has a DOCTYPE, as a web page does, and none is allowed"
                : exception.Message;
            throw RefusalException.Invalid("body", $"This cannot be read as XML: {cause}");
        }

        XmlReader Open() => XmlReader.Create(new MemoryStream(bytes, start, bytes.Length - start), Settings);
    }

    /// <summary>By local name, in the parent's own namespace or in none.</summary>
    public static IEnumerable<XElement> Children(this XElement parent, string name) =>
        parent
            .Elements()
            .Where(child =>
                child.Name.LocalName == name && (child.Name.Namespace == parent.Name.Namespace || child.Name.Namespace == XNamespace.None)
            );

    /// <summary>Trimmed, without the empty ones.</summary>
    public static IEnumerable<string> Texts(this XElement parent, string name) =>
        parent.Children(name).Select(child => Xml.Legal(child.Value.Trim())).Where(text => text.Length > 0);

    public static string? Text(this XElement parent, string name) => parent.Texts(name).FirstOrDefault();
}
