using FloodPlatform.Application.Areas;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Infrastructure.Formats;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>Tells a file's format by its content, whatever it is called.</summary>
internal sealed class BoundaryReader : IBoundaryReader
{
    private const int MostRepairsListed = 100;

    public BoundaryFile Read(Upload file, LayerChoice layer, CancellationToken cancellationToken)
    {
        using var stream = file.Open();
        switch (TextFile.FirstBytes(stream))
        {
            case [(byte)'P', (byte)'K', ..]:
                using (var archive = new BoundaryArchive(stream))
                {
                    return Read(archive.Open(layer), file.Progress, cancellationToken);
                }

            case [0, 0, 0x27, 0x0A]:
                throw RefusalException.Invalid("file", "This is a .shp by itself; zip it together with its .dbf, .prj and .cpg");
            case [(byte)'<', ..] or [(byte)'S', (byte)'Q', (byte)'L', ..]:
                throw RefusalException.Invalid(
                    "file",
                    "This looks like KML, GML or a GeoPackage; export it as GeoJSON or as a zipped Shapefile"
                );
            default:
                return Read(GeoJsonLayer.Open(stream), file.Progress, cancellationToken);
        }
    }

    private static BoundaryFile Read(RawLayer layer, Action<int>? progress, CancellationToken cancellationToken)
    {
        var (features, repairs) = (new List<BoundaryFeature>(), new List<string>());
        foreach (var raw in layer.Features)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var number = features.Count + 1;
            features.Add(new BoundaryFeature(number, Shape.Of(Outlines.Of(raw, layer.Projection, number, repairs)), raw.Properties));
            progress?.Invoke(number);
        }

        var unlisted =
            repairs.Count > MostRepairsListed
                ? FormattableString.Invariant($"{repairs.Count - MostRepairsListed} more features were repaired")
                : null;
        return features.Count > 0
            ? new BoundaryFile(features, [.. repairs.Take(MostRepairsListed).Append(unlisted).Append(layer.Note).OfType<string>()])
            : throw RefusalException.Invalid("features", "The file has no features");
    }
}
