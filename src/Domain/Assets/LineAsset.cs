using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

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
        ShownEdition = edition >= ShownEdition ? edition : throw RefusalException.Conflict($"A later import of {Category} has finished in the meantime");
}

/// <summary>A road or a building.</summary>
public sealed class LineAsset : SpatialEntity
{
    public LineAsset(int setId, int edition, long? fid, Shape shape, string? highway)
    {
        (SetId, Edition, Fid, Highway) = (setId, edition, fid, highway);
        Place(shape);
    }

    private LineAsset()
    {
    }

    public long Id { get; private init; }

    public int SetId { get; private init; }

    public int Edition { get; private init; }

    public long? Fid { get; private init; }

    public string? Highway { get; private init; }
}

/// <summary>The assets that are exposed at one lead time. All others are not.</summary>
public sealed class LineExposure(LineCategory category, LeadTime leadTime) : PeriodUpload
{
    public LineCategory Category { get; private init; } = category;

    public LeadTime LeadTime { get; private init; } = leadTime;

    public IReadOnlyList<long> Fids { get; private set; } = [];

    public void Receive(UploadStamp stamp, IEnumerable<long> fids)
    {
        Stamp(stamp);
        Fids = [.. fids.Order()];
    }
}
