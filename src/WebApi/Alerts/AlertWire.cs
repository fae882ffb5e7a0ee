using FloodPlatform.Application.Alerts;
using FloodPlatform.Application.Weather;
using FloodPlatform.Domain.Alerts;

namespace FloodPlatform.WebApi.Alerts;

/// <summary>One warning. A message that warns of several things, or at several levels, gives an item for each under one id.</summary>
/// <param name="Id">Its document is at /v1/alerts/{id}.xml.</param>
/// <param name="Effective">Later than now if it is upcoming.</param>
public sealed record AlertReply(
    long Id,
    AlertOrigin Origin,
    string Identifier,
    string Sender,
    DateTimeOffset Sent,
    string Status,
    string Language,
    string Event,
    string Severity,
    string Urgency,
    string Certainty,
    string? Headline,
    string? Description,
    string? Instruction,
    DateTimeOffset Effective,
    DateTimeOffset? Onset,
    DateTimeOffset? Expires,
    string? AreaDescription,
    IReadOnlyList<NamedValue> Geocodes,
    string Attribution
)
{
    internal static AlertReply Of(PlacedWarning placed, string? language)
    {
        var (alert, main, text) = (placed.Alert, placed.Warning.Main(), placed.Warning.In(language));
        return new AlertReply(
            alert.Id,
            alert.Origin,
            alert.MessageId.Identifier,
            alert.MessageId.Sender,
            alert.Sent,
            alert.Status.ToString(),
            text.Language,
            text.Event,
            main.Severity.ToString(),
            main.Urgency.ToString(),
            main.Certainty.ToString(),
            text.Headline,
            text.Description,
            text.Instruction,
            main.Effective ?? alert.Sent,
            main.Onset,
            main.Expires,
            text.AreaDescription ?? main.AreaDescription,
            main.Geocodes,
            alert.Attribution
        );
    }
}

/// <param name="Freshness">Of each source that is polled: an overdue one may have warnings that are not here.</param>
public sealed record AlertPage(IReadOnlyList<AlertReply> Items, string? NextCursor, IReadOnlyList<Freshness> Freshness);

public sealed class AlertFilter
{
    /// <summary>official, forecast or observed.</summary>
    [FromQuery(Name = "origin")]
    public string? Origin { get; init; }

    /// <summary>The whole name, in any language and case.</summary>
    [FromQuery(Name = "event")]
    public string? Event { get; init; }

    /// <summary>Minor, Moderate, Severe or Extreme.</summary>
    [FromQuery(Name = "minSeverity")]
    public string? MinSeverity { get; init; }

    /// <summary>What was known to be in force at this time; now if absent.</summary>
    [FromQuery(Name = "at")]
    public string? At { get; init; }

    internal ListAlerts ToQuery(PlaceFilter place, Paging paging) =>
        Fields.Read(read => new ListAlerts(
            place.ToBox(),
            read.Choice<AlertOrigin>(Origin),
            Event,
            read.Choice<Severity>(MinSeverity) ?? default,
            read.Time(At),
            paging.ToRequest()
        ));
}
