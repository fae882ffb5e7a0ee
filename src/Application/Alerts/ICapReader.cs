using FloodPlatform.Domain.Alerts;

namespace FloodPlatform.Application.Alerts;

/// <param name="Bytes">Null for a warning that did not come as CAP.</param>
public sealed record CapDocument(CapMessage Message, byte[]? Bytes);

/// <param name="Notes">What was wrong but could be passed over.</param>
public sealed record CapReading(IReadOnlyList<CapDocument> Documents, IReadOnlyList<string> Notes);

public interface ICapReader
{
    /// <summary>Reads each alert in an XML document, and refuses one that holds none that can be read.</summary>
    CapReading Read(byte[] bytes);
}
