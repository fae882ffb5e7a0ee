namespace FloodPlatform.Domain.Assets;

public readonly record struct LineCategory : ITextValue<LineCategory>
{
    public static readonly LineCategory Roads = new("roads");
    public static readonly LineCategory Buildings = new("buildings");

    private readonly string _name;

    private LineCategory(string name) => _name = name;

    public static string Expected => "roads or buildings";

    public static bool TryParse(string text, out LineCategory value) => (value = new LineCategory(text)) == Roads || value == Buildings;

    public override string ToString() => _name;
}
