using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

/// <summary>How far something that an answer rests on can be trusted to be current.</summary>
/// <param name="Kind">A source's kind, <c>forecast</c>, <c>observed</c> or, while it is away, <c>database</c>.</param>
/// <param name="AgeSeconds">Null if nothing has ever come.</param>
public sealed record Freshness(string Source, string Kind, DateTimeOffset? LastSuccess, long? AgeSeconds, bool Overdue)
{
    internal static Freshness Of(Source source, DateTimeOffset now) =>
        Of(source.Name, source.Kind.ToWords(), source.LastSuccess, source.IsOverdue(now), now);

    internal static Freshness Of(string source, string kind, DateTimeOffset? last, bool overdue, DateTimeOffset now) =>
        new(source, kind, last, last is { } then ? Math.Max(0, (long)(now - then).TotalSeconds) : null, overdue);

    /// <summary>The least fresh of the sources of one kind that have ever delivered. With none, an empty answer would be a guess.</summary>
    internal static Freshness Demand(IEnumerable<Source> sources, SourceKind kind, DateTimeOffset now) =>
        sources
            .Where(source => source.Kind == kind && source.LastSuccess is not null)
            .GroupBy(source => source.Enabled)
            .MaxBy(same => same.Key)
            ?.Select(source => Of(source, now))
            .MaxBy(freshness => (freshness.Overdue, freshness.AgeSeconds))
        ?? throw new RefusalException(
            Refusal.Unavailable,
            $"No {kind.ToWords()} source has delivered yet, so it is not known whether there are warnings"
        );
}
