namespace FloodPlatform.Domain.Forecasts;

/// <summary>Free text, compared exactly. The default value is the unnamed event.</summary>
public readonly record struct EventName : ITextValue<EventName>
{
    public const int MaxLength = 300;

    private EventName(string? text) => Text = text;

    public static EventName Unnamed => default;

    public static string Expected => "an event name of at most 300 characters";

    public string? Text { get; }

    public bool IsUnnamed => Text is null;

    public static bool TryParse(string text, out EventName value)
    {
        value = new EventName(text is "" or "no-name" or "null" ? null : text);
        return text.Length <= MaxLength;
    }

    /// <summary>What people are shown: the name up to its first underscore.</summary>
    public string Display(string hazardLabel) => Text?.Split('_')[0] is { Length: > 0 } shown ? shown : Text ?? hazardLabel;

    public override string ToString() => Text ?? "";
}
