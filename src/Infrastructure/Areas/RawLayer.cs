using System.Globalization;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>A feature as its file has it: polygons, each a list of rings, none of them checked.</summary>
internal sealed record RawFeature(IReadOnlyList<IReadOnlyList<Coordinate[]>> Polygons, bool IsMulti, Dictionary<string, string> Properties)
{
    /// <summary>A code that was stored as a number has neither decimals nor an exponent.</summary>
    public static string TextOf(double number) =>
        number.ToString(double.IsInteger(number) && Math.Abs(number) < 1e17 ? "F0" : "R", CultureInfo.InvariantCulture);
}

/// <summary>A boundary file whose features are read as they are asked for.</summary>
/// <param name="Projection">Null if the positions are to be taken as degrees.</param>
internal sealed record RawLayer(IEnumerable<RawFeature> Features, Projection? Projection, string? Note);

/// <summary>Counts a file's features and positions before any memory is spent on them.</summary>
internal sealed class LayerSize
{
    public const int MostPositionsInOne = 2_000_000;

    private const int MostPositions = 40_000_000;
    private const int MostFeatures = 250_000;

    private long _positions;

    public int Features { get; private set; }

    public static RefusalException FeatureTooLarge() =>
        RefusalException.TooLarge("file", $"A feature may have {MostPositionsInOne:N0} positions, in at most 96 MB; simplify the outlines");

    public void Add(long positions)
    {
        if (positions > MostPositionsInOne)
        {
            throw FeatureTooLarge();
        }

        if (++Features > MostFeatures || (_positions += positions) > MostPositions)
        {
            throw RefusalException.TooLarge(
                "file",
                $"A file may have {MostFeatures:N0} features and {MostPositions:N0} positions; split it or simplify it"
            );
        }
    }
}
