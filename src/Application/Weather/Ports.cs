using FloodPlatform.Application.Alerts;
using FloodPlatform.Domain.Weather;

namespace FloodPlatform.Application.Weather;

/// <summary>A reply that did not come, or that cannot be trusted to be whole.</summary>
public sealed class SourceException(string message, TimeSpan? retryAfter = null) : Exception(message)
{
    public TimeSpan? RetryAfter => retryAfter;
}

/// <summary>Something that a source lists.</summary>
/// <param name="Thread">Stays the same from revision to revision.</param>
/// <param name="Documents">Empty if it is unchanged, or could not be read: what is stored then stands.</param>
/// <param name="Listing">How the index describes it; null to fetch it again next time.</param>
public sealed record Listed(string Thread, IReadOnlyList<CapDocument> Documents, string? Listing = null)
{
    /// <summary>The same warning in another language, under whatever identifier.</summary>
    public CapDocument? Translation { get; init; }
}

/// <param name="Items">Null if the source said that nothing has changed.</param>
/// <param name="Problems">Each alert that was lost.</param>
/// <param name="IsWhole">False if a lost alert may be the successor of one that is no longer listed.</param>
public sealed record Harvest(IReadOnlyList<Listed>? Items, Validators Validators, IReadOnlyList<string> Problems, bool IsWhole = true);

public interface IHarvester
{
    bool Handles(SourceKind kind);

    /// <exception cref="SourceException">The poll failed as a whole.</exception>
    Task<Harvest> HarvestAsync(Source source, CancellationToken cancellationToken);
}

public interface IVillageWeatherClient
{
    /// <summary>Null if the agency does not know the code.</summary>
    /// <exception cref="SourceException">It did not answer, or not with a forecast.</exception>
    Task<VillageWeather?> FetchAsync(Source source, VillageCode code, CancellationToken cancellationToken);
}
