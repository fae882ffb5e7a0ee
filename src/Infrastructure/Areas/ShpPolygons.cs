using System.Buffers.Binary;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace FloodPlatform.Infrastructure.Areas;

/// <summary>
/// The polygons of a <c>.shp</c> file, as they are written. The library's reader either repairs a broken one
/// without saying so or drops it, and allocates whatever a record claims.
/// </summary>
internal static class ShpPolygons
{
    private const int HeaderSize = 100;
    private const int TypeAt = 32;
    private const int CountsAt = 36;
    private const int PartsAt = 44;
    private const int PointSize = 16;

    /// <summary>With or without heights and measures.</summary>
    public static bool AreIn(Stream shp)
    {
        var header = new byte[HeaderSize];
        return shp.ReadAtLeast(header, HeaderSize, throwOnEndOfStream: false) == HeaderSize && Integer(header, TypeAt) is 5 or 15 or 25;
    }

    public static int Count(Stream shp)
    {
        var size = new LayerSize();
        foreach (var (_, points) in Records(shp))
        {
            size.Add(points);
        }

        return size.Features;
    }

    public static IEnumerable<List<List<Coordinate[]>>> Read(Stream shp)
    {
        foreach (var (parts, points) in Records(shp))
        {
            var bytes = new byte[(4 * parts) + (PointSize * points)];
            shp.ReadExactly(bytes);
            int[] starts = [.. Enumerable.Range(0, parts).Select(part => Integer(bytes, 4 * part)), points];
            yield return Nest([
                .. starts.Zip(starts.Skip(1), (from, to) =>
                    from >= 0 && from <= to && to <= points ? Ring(bytes, (4 * parts) + (PointSize * from), to - from) : throw Damaged()
                ),
            ]);
        }
    }

    /// <summary>Leaves the stream at each record's list of parts. A record without a shape has none.</summary>
    private static IEnumerable<(int Parts, int Points)> Records(Stream shp)
    {
        var head = new byte[8 + PartsAt];
        long next = HeaderSize;
        while (next < shp.Length)
        {
            shp.Position = next;
            shp.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
            var length = 2L * BinaryPrimitives.ReadUInt32BigEndian(head.AsSpan(4));
            var (parts, points) =
                length < PartsAt || Integer(head, 8) == 0 ? (0, 0) : (Integer(head, 8 + CountsAt), Integer(head, 12 + CountsAt));
            next += 8 + length;
            var fits =
                next <= shp.Length
                && parts >= 0
                && parts <= points
                && (points == 0 || PartsAt + (4L * parts) + ((long)PointSize * points) <= length);
            yield return fits ? (parts, points) : throw Damaged();
        }
    }

    private static Coordinate[] Ring(byte[] bytes, int at, int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(index => new Coordinate(Number(bytes, at + (PointSize * index)), Number(bytes, at + (PointSize * index) + 8))),
        ];

    /// <summary>
    /// Rings come in any order, and holes wind against their shells. Some programs wind both the wrong way round, so
    /// the largest ring says which way is a shell's.
    /// </summary>
    private static List<List<Coordinate[]>> Nest(List<Coordinate[]> rings)
    {
        var largestFirst = rings
            .Select(ring => (Points: ring, Size: Area.OfRingSigned(ring), Box: new Envelope(ring)))
            .OrderByDescending(ring => Math.Abs(ring.Size))
            .ToList();
        var polygons = new List<(Envelope Box, List<Coordinate[]> Rings)>();
        foreach (var (points, size, box) in largestFirst)
        {
            var shell =
                size * largestFirst[0].Size >= 0
                    ? null
                    : polygons
                        .FindLast(other =>
                            other.Box.Covers(box) && points.Take(8).All(point => PointLocation.IsInRing(point, other.Rings[0]))
                        )
                        .Rings;
            if (shell is null)
            {
                polygons.Add((box, [points]));
            }
            else
            {
                shell.Add(points);
            }
        }

        return polygons.ConvertAll(polygon => polygon.Rings);
    }

    private static int Integer(byte[] bytes, int at) => BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at));

    private static double Number(byte[] bytes, int at) =>
        BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan(at)) is var number && double.IsFinite(number) ? number : throw Damaged();

    private static RefusalException Damaged() => RefusalException.Invalid("file", "The .shp file is damaged or cut short");
}
