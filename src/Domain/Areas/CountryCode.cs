namespace FloodPlatform.Domain.Areas;

public readonly record struct CountryCode : ITextValue<CountryCode>
{
    private readonly string _text;

    private CountryCode(string text) => _text = text;

    public static string Expected => "an ISO 3166 code of three capital letters";

    public static bool TryParse(string text, out CountryCode value)
    {
        value = new CountryCode(text);
        return text.Length == 3 && text.All(char.IsAsciiLetterUpper);
    }

    public override string ToString() => _text;
}
