using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Floods;
using FloodPlatform.Domain.Forecasts;
using FloodPlatform.Domain.Notifications;
using static System.FormattableString;

namespace FloodPlatform.Domain.Alerts;

/// <summary>What should now be said of a flooded area or a forecast event. docs/alerts-and-notifications.md has the table of levels.</summary>
/// <param name="Gist">Level, areas and timing: a change in it calls for an Update.</param>
/// <param name="Validity">Counted from the onset, if that is still to come.</param>
public sealed record AlertDraft(Provenance From, Authority Authority, CapInfo Info, string Gist, TimeSpan Validity)
{
    public const string Source = "issued:";
    public const string EventThreads = "event:";

    public static readonly TimeSpan ObservedValidity = TimeSpan.FromHours(6);
    public static readonly TimeSpan ForecastValidity = TimeSpan.FromHours(24);

    private const int LongestName = 80;

    public static string ThreadOf(long areaId) => Invariant($"area:{areaId}");

    public static string ThreadOf(ForecastEvent item) => $"{EventThreads}{item.Id}";

    public static AlertDraft Of(Area area, FloodState state, DateTimeOffset reportedAt, Atlas atlas)
    {
        var authority = atlas.AuthorityOver(area);
        var place = string.Join(", ", new[] { area.Label, atlas.ParentName(area) }.OfType<string>());
        var (severity, depth) = state switch
        {
            FloodState.Minor => (Severity.Minor, "of 10 to 70 cm"),
            FloodState.Moderate => (Severity.Moderate, "of 71 to 150 cm"),
            FloodState.Severe => (Severity.Severe, "of over 150 cm"),
            _ => (Severity.Unknown, "of unknown depth"),
        };
        var info = new CapInfo("en", "Flood", severity, Urgency.Immediate, Certainty.Observed)
        {
            Category = "Met",
            ResponseTypes = ["Avoid"],
            Headline = $"Flooding {depth} in {Wording.Excerpt(place, LongestName)}",
            Description =
                $"Flooding {depth} was observed in {place} on {authority.Format(reportedAt, "d MMMM yyyy 'at' HH:mm")} {authority.ZoneName(reportedAt)}.",
            Instruction = "Keep out of flood water and follow the instructions of the local authorities.",
            AreaDescription = place,
            Parameters = [new NamedValue("floodState", Invariant($"{(int)state}"))],
        };
        return Placed(
            new Provenance(AlertOrigin.Observed, Source, ThreadOf(area.Id), authority.Issuer.SenderName, Country: area.Country),
            authority,
            info,
            [area],
            $"{state}",
            ObservedValidity
        );
    }

    /// <summary>Null if it has no area that people need to be told about.</summary>
    public static AlertDraft? Of(ForecastEvent item, ForecastSetup setup, Atlas atlas)
    {
        var covered = item.CoveredAreas();
        var areas = covered
            .Select(area => atlas.AtLevel(item.Country, setup.EventLevel).GetValueOrDefault(area.PlaceCode))
            .OfType<Area>()
            .ToList();
        if (areas.Count == 0)
        {
            return null;
        }

        var (words, authority, level, lead) = (new LocalWording(setup), Authority.Of(setup.Country), item.Alert.Level, item.FirstLeadTime);
        var isTrigger = level == AlertLevel.Trigger;
        var severity =
            isTrigger ? Severity.Severe
            : level == AlertLevel.WarningLow ? Severity.Minor
            : Severity.Moderate;
        var urgency =
            lead.Count == 0 ? Urgency.Immediate
            : lead.After(Instants.Earliest) <= Instants.Earliest.AddDays(1) ? Urgency.Expected
            : Urgency.Future;
        var info = new CapInfo("en", setup.Definition.Label, severity, urgency, isTrigger ? Certainty.Likely : Certainty.Possible)
        {
            Category = item.Hazard.IsEpidemic ? "Health" : "Met",
            ResponseTypes = [isTrigger ? "Prepare" : "Monitor"],
            Onset = lead.Count == 0 ? null : item.OnsetAt(lead),
            Headline =
                $"{Wording.Excerpt(setup.Definition.Label, 30)} {level.Label().ToLowerInvariant()}: {Wording.Excerpt(words.Name(item), LongestName)}",
            Description =
                $"{words.Name(item)} is {(lead.Count == 0 ? "under way" : $"expected from {words.Start(item, lead)}")}, by the forecast of {words.Moment(item.LastConfirmedAt)}. "
                + Invariant(
                    $"{words.AreasLabel}: {areas.Count}. Estimated {words.ExposureLabel}: {words.Figure(setup.Total(covered.ConvertAll(area => area.Exposure))).Replace("<", "under", StringComparison.Ordinal)}."
                ),
            Instruction = isTrigger ? "Prepare now, and follow the instructions of the local authorities." : "Follow further forecasts.",
            AreaDescription = Wording.List(areas.ConvertAll(area => area.Label)),
            Parameters = [new NamedValue("alertLevel", level.Label()), new NamedValue("leadTime", lead.ToString())],
        };
        var from = new Provenance(
            AlertOrigin.Forecast,
            Source,
            ThreadOf(item),
            authority.Issuer.SenderName,
            Country: item.Country,
            Hazard: item.Hazard
        );
        return Placed(from, authority, info, areas, $"{level} {urgency} {info.Onset?.ToIso()}", ForecastValidity);
    }

    private static AlertDraft Placed(
        Provenance from,
        Authority authority,
        CapInfo info,
        List<Area> areas,
        string gist,
        TimeSpan validity
    ) =>
        new(
            from,
            authority,
            info with
            {
                SenderName = authority.Issuer.SenderName,
                Web = authority.Issuer.Web,
                Geocodes = areas.ConvertAll(area => new NamedValue("PCODE", area.PlaceCode.ToString())),
                AreaIds = areas.ConvertAll(area => area.Id),
            },
            Digest.Of($"{gist} {string.Join(' ', areas.Select(area => Invariant($"{area.Id}")))}"),
            validity
        );
}
