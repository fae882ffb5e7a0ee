using System.Runtime.CompilerServices;
using System.Text.Json;
using FloodPlatform.Domain.Areas;

namespace FloodPlatform.Infrastructure.Formats;

/// <param name="leastSteps">The size of the grid, unless the shapes span so much that it needs more.</param>
public sealed class TopoJsonFormatter(JsonSerializerOptions options, int leastSteps) : FeatureFormatter(MediaType, options)
{
    public const string MediaType = "application/topo+json";

    private const int RememberedTopologies = 8;

    // Hangs on the first shape of each list, so a topology goes when its areas are redrawn.
    private readonly ConditionalWeakTable<Shape, List<(Shape[] Shapes, Lazy<Topology> Topology)>> _remembered = [];

    private protected override void WriteFeatures(Utf8JsonWriter json, FeatureList list) =>
        TopologyOf([.. list.Features.Select(feature => feature.Shape!)])
            .Write(json, index => WriteProperties(json, list.Features[index], Options));

    private Topology TopologyOf(Shape[] shapes)
    {
        if (shapes.Length == 0)
        {
            return new Topology(shapes, leastSteps);
        }

        var candidates = _remembered.GetOrCreateValue(shapes[0]);
        Lazy<Topology> topology;
        lock (candidates)
        {
            topology = candidates.Find(candidate => candidate.Shapes.SequenceEqual(shapes)).Topology
                ?? new(() => new Topology(shapes, leastSteps));
            candidates.RemoveAll(candidate => candidate.Topology == topology);
            candidates.Add((shapes, topology));
            candidates.RemoveRange(0, Math.Max(0, candidates.Count - RememberedTopologies));
        }

        return topology.Value;
    }
}
