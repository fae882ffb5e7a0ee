using System.IO.Compression;
using System.Text;
using static System.FormattableString;

namespace FloodPlatform.WebApi.Tests.Support;

/// <summary>An invented CAP message. Times are hours from <see cref="Base"/>, which is where the test clock starts.</summary>
public sealed record Cap(string Identifier)
{
    public const string Square = "<polygon>10,10 10,11 11,11 11,10 10,10</polygon>";

    public static readonly DateTimeOffset Base = new TestClock().Time;

    public string Sender { get; init; } = "met.example";

    public double Sent { get; init; } = -1;

    public string Status { get; init; } = "Actual";

    public string Type { get; init; } = "Alert";

    public string Scope { get; init; } = "Public";

    public Cap[] References { get; init; } = [];

    public string[] Infos { get; init; } = [Info()];

    public static string Time(double hours, int zone = 7) =>
        Invariant($"{Base.AddHours(hours).ToOffset(TimeSpan.FromHours(zone)):yyyy-MM-dd'T'HH:mm:sszzz}");

    public static string Info(
        string name = "Flood",
        string severity = "Severe",
        string area = Square,
        string language = "en-GB",
        double? expires = 6,
        string extra = ""
    ) =>
        $"""
            <info><language>{language}</language><category>Met</category><event>{name}</event>{extra}<urgency>Immediate</urgency><severity>{severity}</severity><certainty>Likely</certainty>
            {(
                expires is { } hours ? $"<expires>{Time(hours)}</expires>" : ""
            )}<headline>{name} headline</headline><area><areaDesc>Valley</areaDesc>{area}</area></info>
            """;

    public static byte[] Zip(params object[] files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (index, file) in files.Index())
            {
                using var entry = zip.CreateEntry(Invariant($"{index}.xml")).Open();
                entry.Write(Encoding.UTF8.GetBytes(file.ToString()!));
            }
        }

        return bytes.ToArray();
    }

    /// <summary>A later message of another type that references this one, in another zone.</summary>
    public Cap Then(string type, string identifier) =>
        this with
        {
            Identifier = identifier,
            Type = type,
            Sent = Sent + 0.25,
            References = [this],
        };

    public override string ToString() =>
        $"""
            <alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><identifier>{Identifier}</identifier><sender>{Sender}</sender><sent>{Time(
                Sent
            )}</sent>
            <status>{Status}</status><msgType>{Type}</msgType><scope>{Scope}</scope>
            <references>{string.Join(
                ' ',
                References.Select(other => $"{other.Sender},{other.Identifier},{Time(other.Sent, zone: -3)}")
            )}</references>{string.Concat(Infos)}</alert>
            """;
}
