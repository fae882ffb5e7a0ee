using System.Globalization;

namespace FloodPlatform.Domain.Common;

public static class Instants
{
    /// <summary>Accepted times lie between these two, so that adding a lead time or a zone never overflows.</summary>
    public static readonly DateTimeOffset Earliest = new(1900, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static readonly DateTimeOffset Latest = new(9000, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Whole milliseconds, which every protocol shows and every database keeps exactly.</summary>
    public static DateTimeOffset Now(this TimeProvider clock) => clock.GetUtcNow().CutTo(TimeSpan.FromMilliseconds(1));

    public static DateTimeOffset CutTo(this DateTimeOffset instant, TimeSpan unit) =>
        new(instant.UtcTicks - (instant.UtcTicks % unit.Ticks), TimeSpan.Zero);

    public static string ToIso(this DateTimeOffset instant) =>
        instant.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture);
}
