using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Formats;

/// <summary>Cuts rings into arcs where borders meet or part, so that a shared border is one arc.</summary>
internal sealed class ArcSet
{
    private readonly HashSet<Position> _junctions = [];
    private readonly List<Position[]> _arcs = [];

    // Between junctions a border cannot fork, so its first step identifies it.
    private readonly Dictionary<(Position From, Position To), int> _byFirstStep = [];

    public ArcSet(IEnumerable<LineString> rings)
    {
        var neighbours = new Dictionary<Position, (Position Before, Position After)>();
        foreach (var ring in rings.Select(Corners))
        {
            for (var i = 0; i < ring.Length; i++)
            {
                var (before, after) = (ring[(i + ring.Length - 1) % ring.Length], ring[(i + 1) % ring.Length]);
                if (
                    !neighbours.TryAdd(ring[i], (before, after))
                    && neighbours[ring[i]] != (before, after)
                    && neighbours[ring[i]] != (after, before)
                )
                {
                    _junctions.Add(ring[i]);
                }
            }
        }
    }

    public IReadOnlyList<Position[]> Arcs => _arcs;

    /// <summary>The arcs that make up one of the rings. <c>~i</c> is arc <c>i</c> reversed.</summary>
    public List<int> Cut(LineString line)
    {
        var ring = Corners(line);
        var start = Array.FindIndex(ring, _junctions.Contains);
        if (start < 0)
        {
            // The ring keeps its own start, and the same ring around a hole is cut there too.
            _junctions.Add(ring[start = 0]);
        }

        var (indexes, arc) = (new List<int>(), new List<Position> { ring[start] });
        for (var step = 1; step <= ring.Length; step++)
        {
            var position = ring[(start + step) % ring.Length];
            arc.Add(position);
            if (_junctions.Contains(position))
            {
                indexes.Add(IndexOf(arc));
                arc = [position];
            }
        }

        return indexes;
    }

    /// <summary>Without repeats and without the closing point.</summary>
    private static Position[] Corners(LineString ring)
    {
        var points = ring.Coordinates;
        var corners = points
            .Where((point, i) => i + 1 < points.Length && !point.Equals2D(points[i + 1]))
            .Select(point => new Position(point.X, point.Y))
            .ToArray();
        return corners.Length > 0 ? corners : [new Position(points[0].X, points[0].Y)];
    }

    private int IndexOf(List<Position> arc)
    {
        if (_byFirstStep.TryGetValue((arc[0], arc[1]), out var known))
        {
            return known;
        }

        _byFirstStep[(arc[^1], arc[^2])] = ~_arcs.Count;
        _byFirstStep[(arc[0], arc[1])] = _arcs.Count;
        _arcs.Add([.. arc]);
        return _arcs.Count - 1;
    }

    internal readonly record struct Position(double X, double Y);
}
