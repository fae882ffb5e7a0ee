using System.Security.Cryptography;
using FloodPlatform.Domain.Alerts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.Domain.Notifications;

/// <summary>What a webhook wants to hear of. Each null admits all.</summary>
/// <param name="Hazard">Observed states count as both kinds of flood; official warnings have no hazard.</param>
public sealed record AlertInterest(
    CountryCode? Country,
    Hazard? Hazard,
    Severity? MinLevel,
    long? AreaId,
    IReadOnlyList<AlertOrigin>? Origins
)
{
    public bool Includes(Alert alert, Atlas atlas) =>
        Origins?.Contains(alert.Origin) != false
        && (
            Hazard is null
            || Hazard == alert.Hazard
            || (alert.Origin == AlertOrigin.Observed && (Hazard == Hazard.Floods || Hazard == Hazard.FlashFloods))
        )
        && alert.Warnings.Index().Any(warning => Reaches(warning.Item.Main().Severity) && IsHere(alert, warning.Index, atlas));

    /// <summary>An unknown level is no reason to keep quiet, so it counts as the lowest.</summary>
    private bool Reaches(Severity severity) => !(MinLevel > (severity == Severity.Unknown ? Severity.Minor : severity));

    private bool IsHere(Alert alert, int index, Atlas atlas)
    {
        var placed = new Lazy<PlacedWarning>(() => new PlacedWarning(alert, index, atlas));
        return (
                Country is not { } country
                || (alert.Country is { } own ? own == country : placed.Value.Reaches(atlas.Areas.Where(area => area.Country == country)))
            ) && (AreaId is not { } id || (atlas.FindArea(id) is { } watched && placed.Value.Reaches([watched])));
    }
}

public sealed class Subscription(string url, AlertInterest interest)
{
    public const string SecretPrefix = "whsec_";

    public Guid Id { get; private init; } = Guid.CreateVersion7();

    public string Url { get; private init; } = url;

    public AlertInterest Interest { get; private init; } = interest;

    /// <summary>Kept as it is, since signing needs it.</summary>
    public string Secret { get; private init; } = SecretPrefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));
}
