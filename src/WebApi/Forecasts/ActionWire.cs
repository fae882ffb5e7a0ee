using System.Text.Json;
using System.Text.Json.Serialization;
using FloodPlatform.Application.Forecasts;
using FloodPlatform.Domain.Areas;
using FloodPlatform.Domain.Forecasts;

namespace FloodPlatform.WebApi.Forecasts;

/// <example>{"eventPlaceCodeId": "0193c0de-0000-7000-8000-000000000001"}</example>
public sealed record EventAreaBody(Guid? EventPlaceCodeId);

/// <example>{"countryCodeISO3": "VDL", "disasterType": "floods", "eventPlaceCodeIds": ["0193c0de-0000-7000-8000-000000000001"]}</example>
public sealed record ManualTriggerBody(
    string? CountryCodeISO3,
    string? DisasterType,
    IReadOnlyList<Guid>? EventPlaceCodeIds,
    bool? NoNotifications
)
{
    internal SetManualTrigger ToCommand() =>
        Fields.Read(read => new SetManualTrigger(
            read.Value<CountryCode>(CountryCodeISO3),
            read.Value<Hazard>(DisasterType),
            EventPlaceCodeIds ?? [],
            NoNotifications != true
        ));
}

public sealed record AffectedReply(int Affected);

public sealed record IdItem(string? Id);

/// <param name="AreaOfFocus">The older form of areaOfFocusId.</param>
/// <param name="Month">By region, then by season.</param>
public sealed record EarlyActionItem(
    string? CountryCodeISO3,
    string? DisasterType,
    string? Action,
    string? Label,
    IdItem? AreaOfFocus,
    string? AreaOfFocusId,
    JsonElement? Month
);

/// <example>
/// {"eapActions": [{"countryCodeISO3": "VDL", "disasterType": "floods", "action": "shelter-1", "label": "Open the shelters", "areaOfFocusId": "shelter"}]}
/// </example>
public sealed record EarlyActionsBody(IReadOnlyList<EarlyActionItem?>? EapActions)
{
    internal SetUpEarlyActions ToCommand() =>
        Fields.Read(read => new SetUpEarlyActions(
            read.Each(EapActions, item => new EarlyActionSetup(
                read.Value<CountryCode>(item.CountryCodeISO3),
                read.Value<Hazard>(item.DisasterType),
                read.Text(item.Action),
                read.Text(item.Label),
                read.Value<AreaOfFocus>(item.AreaOfFocusId ?? item.AreaOfFocus?.Id),
                item.Month
            ))
        ));
}

/// <example>{"countryCodeISO3": "VDL", "disasterType": "floods", "placeCode": "VD0202", "eventName": "Tamsa at Old Ferry", "action": "shelter-1", "status": true}</example>
public sealed record CheckBody(
    string? CountryCodeISO3,
    string? DisasterType,
    string? PlaceCode,
    string? EventName,
    string? Action,
    bool? Status
)
{
    internal CheckEarlyAction ToCommand() =>
        Fields.Read(read => new CheckEarlyAction(
            read.Value<CountryCode>(CountryCodeISO3),
            read.Value<Hazard>(DisasterType),
            read.Value<PlaceCode>(PlaceCode),
            read.Value<EventName>(EventName ?? ""),
            read.Text(Action),
            read.Given(Status)
        ));
}

/// <example>{"placeCode": "VD0202", "Early_action": "shelter-1 wash-1"}</example>
/// <param name="EarlyAction">Action ids, separated by spaces.</param>
public sealed record ExternalCheckBody(string? PlaceCode, [property: JsonPropertyName("Early_action")] string? EarlyAction)
{
    internal ReportEarlyActions ToCommand(CountryCode country, Hazard hazard, string? secret) =>
        Fields.Read(read => new ReportEarlyActions(
            country,
            hazard,
            read.Value<PlaceCode>(PlaceCode),
            read.Text(EarlyAction, "Early_action").Split(' ', StringSplitOptions.RemoveEmptyEntries),
            secret
        ));
}

public sealed record CheckReply(string Action, bool Status, PlaceCode PlaceCode, Guid EventPlaceCodeId, DateTimeOffset Timestamp)
{
    internal static CheckReply Of(CheckedAction done) =>
        new(done.Check.Action, done.Check.IsDone, done.Area.PlaceCode, done.Area.Id, done.Check.At);
}

public sealed record AreaOfFocusReply(AreaOfFocus Id, string Label, string Description, string Icon);
