using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Identity;

/// <summary>What a user may do, and where. An empty list of hazards means all; an empty list of countries, none.</summary>
public sealed record Grants(Role Role, IReadOnlyList<CountryCode> Countries, IReadOnlyList<Hazard> Hazards)
{
    public bool IsAdmin => Role == Role.Admin;

    public bool Covers(CountryCode country) => IsAdmin || Countries.Contains(country);

    public bool Covers(Hazard hazard) => IsAdmin || Hazards.Count == 0 || Hazards.Contains(hazard);

    public bool Covers(CountryCode country, Hazard hazard) => Covers(country) && Covers(hazard);

    /// <summary>Whether they are told of a forecast. An admin may see every country, but hears only of those on their list.</summary>
    public bool Follows(CountryCode country, Hazard hazard) =>
        Countries.Contains(country) && (Hazards.Count == 0 || Hazards.Contains(hazard));

    /// <summary>Nobody hands out, or takes away, more than they hold themselves.</summary>
    public bool MayManage(Grants other) =>
        IsAdmin
        || (
            Role == Role.LocalAdmin
            && other.Role <= Role
            && other.Countries.Count > 0
            && other.Countries.All(Covers)
            && Hazard.All.Where(other.Covers).All(Covers)
        );

    public bool Equals(Grants? other) =>
        ReferenceEquals(this, other)
        || (Role == other?.Role && Countries.SequenceEqual(other.Countries) && Hazards.SequenceEqual(other.Hazards));

    public override int GetHashCode() => HashCode.Combine(Role, Countries.Count > 0 ? Countries[0] : default);

    public void Demand(CountryCode country)
    {
        if (!Covers(country))
        {
            throw RefusalException.Forbidden($"You have no access to country {country}");
        }
    }

    public void Demand(Hazard hazard)
    {
        if (!Covers(hazard))
        {
            throw RefusalException.Forbidden($"You have no access to disaster type {hazard}");
        }
    }
}
