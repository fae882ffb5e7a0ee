namespace FloodPlatform.Domain.Areas;

/// <summary>The name by which outside systems know an area. Compared exactly, once trimmed.</summary>
public readonly record struct PlaceCode : ITextValue<PlaceCode>, IComparable<PlaceCode>
{
    public const int MaxLength = 100;

    private readonly string _text;

    private PlaceCode(string text) => _text = text;

    public static string Expected => "a place code of 1 to 100 characters";

    public static bool TryParse(string text, out PlaceCode value)
    {
        var trimmed = text.Trim();
        value = new PlaceCode(trimmed);
        return trimmed.Length is > 0 and <= MaxLength;
    }

    public static bool operator <(PlaceCode left, PlaceCode right) => left.CompareTo(right) < 0;

    public static bool operator >(PlaceCode left, PlaceCode right) => left.CompareTo(right) > 0;

    public static bool operator <=(PlaceCode left, PlaceCode right) => left.CompareTo(right) <= 0;

    public static bool operator >=(PlaceCode left, PlaceCode right) => left.CompareTo(right) >= 0;

    public int CompareTo(PlaceCode other) => string.CompareOrdinal(_text, other._text);

    public override string ToString() => _text;
}
