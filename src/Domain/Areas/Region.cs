namespace FloodPlatform.Domain.Areas;

/// <summary>A set of areas watched by one control room, and the agency in whose name its alerts go out.</summary>
public sealed class Region(string code)
{
    public const int MaxCodeLength = 32;

    private static readonly HashSet<string> StockCodes =
    [
        .. "AC BA BB BE BT GO JA JB JI JK JT KB KI KR KS KT KU LA MA MU NB NT PA PB RI SA SB SG SN SR SS ST SU YO"
            .Split(' ')
            .Select(province => $"ID-{province}"),
        "PH-QC",
        "PH-PG",
        "jbd",
        "bdg",
        "sby",
        "srg",
    ];

    public string Code { get; private init; } = code;

    public string Name { get; private set; } = code;

    public CountryCode Country { get; private set; }

    public string TimeZone { get; private set; } = "UTC";

    public Issuer? Issuer { get; private set; }

    /// <summary>Codes that existing clients send, valid whether or not such a region has been created.</summary>
    public static bool IsStockCode(string code) => StockCodes.Contains(code);

    /// <summary>Clients know Jakarta under its old city code as well as its province code.</summary>
    public static string[] SelectedBy(string code) => code == "jbd" ? [code, "ID-JK"] : [code];

    public void Describe(string name, CountryCode country, string timeZone, Issuer? issuer) =>
        (Name, Country, TimeZone, Issuer) = (name, country, timeZone, issuer);
}
