using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Domain.Assets;

/// <summary>
/// A country's roads or buildings. There are too many to replace in one short transaction, so an import
/// writes a new edition beside the one on show and then switches over.
/// </summary>
public sealed class LineSet(CountryCode country, LineCategory category)
{
    public int Id { get; private init; }

    public CountryCode Country { get; private init; } = country;

    public LineCategory Category { get; private init; } = category;

    public int LastEdition { get; private set; }

    public int ShownEdition { get; private set; }

    public int BeginEdition() => ++LastEdition;

    public void Show(int edition) =>
        ShownEdition =
            edition >= ShownEdition
                ? edition
                : throw RefusalException.Conflict($"A later import of {Category} has finished in the meantime");
}

/// <summary>A road or a building.</summary>
public sealed class LineAsset : SpatialEntity
{
    public LineAsset(int setId, int edition, long? fid, Shape shape, string? highway)
    {
        (SetId, Edition, Fid, Highway) = (setId, edition, fid, highway);
        Place(shape);
    }

    private LineAsset() { }

    public long Id { get; private init; }

    public int SetId { get; private init; }

    public int Edition { get; private init; }

    public long? Fid { get; private init; }

    public string? Highway { get; private init; }
}
