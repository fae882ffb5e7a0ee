using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>The whole-number grid on which TopoJSON positions lie.</summary>
internal sealed class QuantizationGrid
{
    private const double MetresPerDegree = 111_320;
    private const double LongestStepInMetres = 5;

    private readonly double _perDegreeX;
    private readonly double _perDegreeY;

    public QuantizationGrid(Envelope box, int leastSteps)
    {
        Box = box;
        var intervals = Math.Max(leastSteps - 1, Math.Ceiling(Math.Max(box.Width, box.Height) * MetresPerDegree / LongestStepInMetres));
        (_perDegreeX, _perDegreeY) = (box.Width > 0 ? intervals / box.Width : 1, box.Height > 0 ? intervals / box.Height : 1);
    }

    public Envelope Box { get; }

    public double ScaleX => 1 / _perDegreeX;

    public double ScaleY => 1 / _perDegreeY;

    /// <summary>Halves round up.</summary>
    public (int X, int Y) Snap(double x, double y) =>
        ((int)Math.Floor(((x - Box.MinX) * _perDegreeX) + 0.5), (int)Math.Floor(((y - Box.MinY) * _perDegreeY) + 0.5));
}
