namespace FloodPlatform.Domain.Alerts;

/// <summary>A message's bytes, as they came or went. A translation that came by itself has its own.</summary>
public sealed class AlertDocument
{
    public AlertDocument(Alert alert, string language, byte[] bytes) => (Alert, Language, Bytes) = (alert, language, bytes);

    private AlertDocument() { }

    public long Id { get; private init; }

    public long AlertId { get; private init; }

    public Alert Alert { get; private init; } = null!;

    public string Language { get; private init; } = "";

    public byte[] Bytes { get; private init; } = [];
}
